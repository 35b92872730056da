# A class B crossing station on a single line: a main line and two loops.
# Metres count from the middle of the station and rise in the Up direction.
id: three-line-crossing
nodes:
  - {id: west-distant, metres: -1900, row: 0}
  - {id: west-home, metres: -900, row: 0}
  - {id: west-limit, metres: -720, row: 0}
  - {id: at-11, metres: -560, row: 0}
  - {id: at-13, metres: -500, row: 0}
  - {id: west-bend-1, metres: -440, row: -1}
  - {id: west-bend-2, metres: -440, row: 1}
  - {id: west-main, metres: -380, row: 0}
  - {id: west-loop-1, metres: -380, row: -1}
  - {id: west-loop-2, metres: -380, row: 1}
  - {id: east-main, metres: 380, row: 0}
  - {id: east-loop-1, metres: 380, row: -1}
  - {id: east-loop-2, metres: 380, row: 1}
  - {id: east-bend-1, metres: 440, row: -1}
  - {id: east-bend-2, metres: 440, row: 1}
  - {id: at-14, metres: 500, row: 0}
  - {id: at-12, metres: 560, row: 0}
  - {id: east-limit, metres: 720, row: 0}
  - {id: east-home, metres: 900, row: 0}
  - {id: east-distant, metres: 1900, row: 0}
tracks:
  - {id: west-approach, from: west-distant, to: west-home}
  - {id: west-overlap, from: west-home, to: west-limit}
  - {id: west-neck, from: west-limit, to: at-11}
  - {id: west-ladder, from: at-11, to: at-13}
  - {id: west-lead-main, from: at-13, to: west-main}
  - {id: west-turnout-1, from: at-11, to: west-bend-1}
  - {id: west-turnout-2, from: at-13, to: west-bend-2}
  - {id: west-lead-1, from: west-bend-1, to: west-loop-1}
  - {id: west-lead-2, from: west-bend-2, to: west-loop-2}
  - {id: main, from: west-main, to: east-main}
  - {id: loop-1, from: west-loop-1, to: east-loop-1}
  - {id: loop-2, from: west-loop-2, to: east-loop-2}
  - {id: east-lead-1, from: east-loop-1, to: east-bend-1}
  - {id: east-lead-2, from: east-loop-2, to: east-bend-2}
  - {id: east-turnout-1, from: east-bend-1, to: at-12}
  - {id: east-turnout-2, from: east-bend-2, to: at-14}
  - {id: east-lead-main, from: east-main, to: at-14}
  - {id: east-ladder, from: at-14, to: at-12}
  - {id: east-neck, from: at-12, to: east-limit}
  - {id: east-overlap, from: east-limit, to: east-home}
  - {id: east-approach, from: east-home, to: east-distant}
points:
  - {number: "11", node: at-11, normal: west-ladder, reverse: west-turnout-1}
  - {number: "13", node: at-13, normal: west-lead-main, reverse: west-turnout-2}
  - {number: "12", node: at-12, normal: east-ladder, reverse: east-turnout-1}
  - {number: "14", node: at-14, normal: east-lead-main, reverse: east-turnout-2}
signals:
  - {kind: distant, direction: up, node: west-distant}
  - {kind: home, direction: up, node: west-home}
  - {kind: starter, direction: up, node: east-main, line: main}
  - {kind: starter, direction: up, node: east-loop-1, line: loop-1}
  - {kind: starter, direction: up, node: east-loop-2, line: loop-2}
  - {kind: advanced-starter, direction: up, node: east-limit}
  - {kind: distant, direction: down, node: east-distant}
  - {kind: home, direction: down, node: east-home}
  - {kind: starter, direction: down, node: west-main, line: main}
  - {kind: starter, direction: down, node: west-loop-1, line: loop-1}
  - {kind: starter, direction: down, node: west-loop-2, line: loop-2}
  - {kind: advanced-starter, direction: down, node: west-limit}
lines:
  - {id: main, name: Main, track: main, main: true}
  - {id: loop-1, name: Loop 1, track: loop-1, platform: true}
  - {id: loop-2, name: Loop 2, track: loop-2}
sidings:
  - {number: "15", node: west-bend-2, normal: west-turnout-2, metres: -640}
  - {number: "16", node: east-bend-2, normal: east-turnout-2, metres: 640}
