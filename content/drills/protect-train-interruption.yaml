id: protect-train-interruption
title: Protecting a train during a total interruption
summary: Trains are following each other on sight, and yours has stopped. The distances are not the usual ones, and backing needs protection of its own.
course: on-the-ground
clauses: [SR 6.02.03(9), SR 6.02.03(10), SR 6.02.04(19), SR 6.02.04(20)]
layouts: [anandpur-belgarh, gopalganj-haripur]
limitMinutes: 120
weather: [clear, clear, clear, rain, fog]
cases:
  - ground: {post: guard, cause: failure, ending: train-comes, afterMinutes: [28, 32], kinds: [goods, passenger], gauges: [broad, broad, metre, narrow], circumstances: [cut-off]}
  - ground: {post: guard, cause: held, ending: train-comes, afterMinutes: [30, 34], kinds: [goods, passenger], gauges: [broad, broad, metre], circumstances: [cut-off], sometimes: [tunnel-in-rear]}
  - ground: {post: guard, cause: must-back, ending: train-comes, afterMinutes: [45, 50], kinds: [goods, passenger], gauges: [broad, broad, metre], circumstances: [cut-off]}
