# A sample double line with a block hut. The stations are invented.
id: lalgarh-madhopur
stations:
  - {id: LLG, name: Lalgarh, hindiName: लालगढ़, stationClass: B, km: 478.0, yard: double-line-wayside}
  - {id: MDP, name: Madhopur, hindiName: माधोपुर, stationClass: B, km: 488.6, yard: double-line-wayside}
landmarks:
  - {kind: gate, name: Gate 131, fromKm: 481.0}
  - {kind: block-hut, name: Nala Block Hut, fromKm: 483.6}
