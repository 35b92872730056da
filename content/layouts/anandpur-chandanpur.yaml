# A sample line of two block sections. The stations are invented.
id: anandpur-chandanpur
stations:
  - {id: ANP, name: Anandpur, hindiName: आनंदपुर, stationClass: B, km: 212.4, yard: three-line-crossing}
  - {id: BGH, name: Belgarh, hindiName: बेलगढ़, stationClass: B, km: 221.0, yard: three-line-crossing}
  - {id: CDP, name: Chandanpur, hindiName: चंदनपुर, stationClass: B, km: 228.7, yard: three-line-crossing}
landmarks:
  - {kind: gate, name: Gate 47, fromKm: 215.6}
  - {kind: tunnel, name: Tunnel, fromKm: 217.1, toKm: 218.1}
  - {kind: bridge, name: Bridge 31, fromKm: 224.3, toKm: 225.3}
