# A sample double line of two block sections, with dead-end sidings. The stations are invented.
id: bhimtola-dhanora
stations:
  - {id: BMT, name: Bhimtola, hindiName: भीमटोला, stationClass: B, km: 512.3, yard: double-line-wayside, sidings: true}
  - {id: CHK, name: Chikhali, hindiName: चिखली, stationClass: B, km: 521.1, yard: double-line-wayside, sidings: true}
  - {id: DHN, name: Dhanora, hindiName: धनोरा, stationClass: B, km: 529.8, yard: double-line-wayside, sidings: true}
landmarks:
  - {kind: gate, name: Gate 130, fromKm: 526.9}
