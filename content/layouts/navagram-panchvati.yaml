# A sample single line between two notice stations. The stations are invented.
id: navagram-panchvati
stations:
  - {id: NVG, name: Navagram, hindiName: नवग्राम, stationClass: B, km: 129.6, yard: four-line-crossing, notice: true}
  - {id: PCV, name: Panchvati, hindiName: पंचवटी, stationClass: B, km: 138.5, yard: four-line-crossing, notice: true}
landmarks:
  - {kind: gate, name: Gate 33, fromKm: 132.6}
  - {kind: bridge, name: Bridge 58, fromKm: 134.6, toKm: 135.4}
