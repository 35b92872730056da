# A sample double line with Calling-on signals. The stations are invented.
id: mohanpura-neemgaon
stations:
  - {id: MHP, name: Mohanpura, hindiName: मोहनपुरा, stationClass: B, km: 431.6, yard: double-line-wayside, callingOn: true}
  - {id: NMG, name: Neemgaon, hindiName: नीमगाँव, stationClass: B, km: 440.2, yard: double-line-wayside, callingOn: true}
landmarks:
  - {kind: gate, name: Gate 102, fromKm: 434.3}
