# A sample section. The stations are invented.
id: anandpur-belgarh
stations:
  - {id: ANP, name: Anandpur, hindiName: आनंदपुर, stationClass: B, km: 212.4, yard: three-line-crossing}
  - {id: BGH, name: Belgarh, hindiName: बेलगढ़, stationClass: B, km: 221.0, yard: three-line-crossing}
landmarks:
  - {kind: gate, name: Gate 47, fromKm: 215.6}
  - {kind: tunnel, name: Tunnel, fromKm: 217.1, toKm: 218.1}
  - {kind: gradient, name: Up trains fall at 1 in 200, fromKm: 214.3, toKm: 219.1}
