# A sample single line with Calling-on signals. The stations are invented.
id: ekdara-fatehwadi
stations:
  - {id: EKD, name: Ekdara, hindiName: एकदरा, stationClass: B, km: 58.4, yard: three-line-crossing, callingOn: true}
  - {id: FTW, name: Fatehwadi, hindiName: फ़तेहवाड़ी, stationClass: B, km: 66.5, yard: three-line-crossing, callingOn: true}
landmarks:
  - {kind: gate, name: Gate 12, fromKm: 61.0}
