# A sample section. The stations are invented.
id: devgaon-kesarpur
stations:
  - {id: DVG, name: Devgaon, hindiName: देवगाँव, stationClass: B, km: 87.3, yard: three-line-crossing}
  - {id: KSP, name: Kesarpur, hindiName: केसरपुर, stationClass: B, km: 94.5, yard: three-line-crossing}
landmarks:
  - {kind: bridge, name: Bridge 112, fromKm: 89.8, toKm: 90.4}
  - {kind: gate, name: Gate 19, fromKm: 91.7}
  - {kind: gradient, name: Up trains climb at 1 in 150, fromKm: 89.2, toKm: 92.6}
