# A sample single line between two four-line stations. The stations are invented.
id: rampura-sitapali
stations:
  - {id: RMP, name: Rampura, hindiName: रामपुरा, stationClass: B, km: 702.1, yard: four-line-crossing}
  - {id: STP, name: Sitapali, hindiName: सीतापाली, stationClass: B, km: 710.0, yard: four-line-crossing}
landmarks:
  - {kind: tunnel, name: Tunnel, fromKm: 705.0, toKm: 705.8}
  - {kind: gate, name: Gate 204, fromKm: 707.1}
