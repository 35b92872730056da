# A sample single line of two block sections, with dead-end sidings. The stations are invented.
id: umarkheda-vishalgarh
stations:
  - {id: UMK, name: Umarkheda, hindiName: उमरखेड़ा, stationClass: B, km: 96.2, yard: three-line-crossing, sidings: true}
  - {id: TRK, name: Tarakpur, hindiName: तारकपुर, stationClass: B, km: 104.6, yard: three-line-crossing, sidings: true}
  - {id: VSG, name: Vishalgarh, hindiName: विशालगढ़, stationClass: B, km: 113.2, yard: three-line-crossing, sidings: true}
landmarks:
  - {kind: gate, name: Gate 19, fromKm: 101.9}
