# A sample double line of two block sections. The stations are invented.
id: gopalganj-kotri
stations:
  - {id: GPG, name: Gopalganj, hindiName: गोपालगंज, stationClass: B, km: 341.2, yard: double-line-wayside}
  - {id: HRP, name: Haripur, hindiName: हरिपुर, stationClass: B, km: 350.0, yard: double-line-wayside}
  - {id: KTR, name: Kotri, hindiName: कोटरी, stationClass: B, km: 358.3, yard: double-line-wayside}
landmarks:
  - {kind: gate, name: Gate 88, fromKm: 344.6}
  - {kind: bridge, name: Bridge 204, fromKm: 346.3, toKm: 347.0}
