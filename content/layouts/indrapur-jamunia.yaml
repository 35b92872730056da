# A sample double line on a gradient, with trap points. The stations are invented.
id: indrapur-jamunia
stations:
  - {id: IDP, name: Indrapur, hindiName: इंद्रपुर, stationClass: B, km: 56.5, yard: double-line-wayside, traps: true}
  - {id: JMN, name: Jamunia, hindiName: जमुनिया, stationClass: B, km: 65.9, yard: double-line-wayside, traps: true}
landmarks:
  - {kind: tunnel, name: Tunnel, fromKm: 60.0, toKm: 61.0}
  - {kind: gate, name: Gate 12, fromKm: 62.7}
  - {kind: gradient, name: Up trains climb at 1 in 100, fromKm: 58.8, toKm: 63.6}
