id: stalled-on-gradient
title: Stalled on a gradient
summary: As Guard, secure a train that cannot climb. A goods train may be divided on form T/609, and the portion protected by day or by night. A passenger train may not.
course: on-the-ground
clauses: [SR 6.04.02, SR 4.48/1, GR 6.09]
layouts: [anandpur-belgarh, devgaon-kesarpur, gopalganj-haripur]
limitMinutes: 240
weather: [clear, clear, clear, rain, fog]
cases:
  - ground: {post: guard, cause: stall, ending: divide, afterMinutes: [55, 60], kinds: [goods], gauges: [broad, broad, metre], gradients: [80, 100, 120, 150, 200], sometimes: [token]}
  - hours: [19, 23]
    ground: {post: guard, cause: stall, ending: divide, afterMinutes: [55, 60], kinds: [goods], gauges: [broad, broad, metre], gradients: [80, 100, 120, 150], sometimes: [token, plain-bearings]}
  - ground: {post: guard, cause: stall, ending: train-comes, afterMinutes: [75, 80], kinds: [passenger, express], gauges: [broad, metre], gradients: [80, 100, 150]}
  - ground: {post: guard, cause: stall, ending: push-back, afterMinutes: [80, 80], kinds: [goods, passenger], gauges: [broad], gradients: [100, 120, 150]}
