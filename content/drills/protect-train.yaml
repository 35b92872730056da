id: protect-train
title: Protecting a train stopped in the section
summary: As Guard or Loco Pilot, warn, walk out and lay the detonators. The gauge, the other line, a train already coming and the recall all change what is right.
course: on-the-ground
clauses: [GR 6.03, GR 4.44, SR 6.03.01]
layouts: [anandpur-belgarh, devgaon-kesarpur]
limitMinutes: 180
weather: [clear, clear, clear, rain, fog]
cases:
  - ground: {post: guard, cause: failure, ending: train-comes, afterMinutes: [65, 75], kinds: [goods, passenger], gauges: [broad, broad, metre, narrow]}
  - ground: {post: guard, cause: failure, ending: train-comes, afterMinutes: [65, 75], kinds: [goods, express], gauges: [broad, metre], keyman: true}
  - ground: {post: guard, cause: failure, ending: train-comes-early, afterMinutes: [35, 35], kinds: [goods, passenger], gauges: [broad, broad, metre]}
  - ground: {post: guard, cause: failure, ending: recall, afterMinutes: [60, 60], kinds: [goods, passenger], gauges: [broad, broad, narrow]}
  - layouts: [gopalganj-haripur]
    ground: {post: guard, cause: derailment, ending: train-comes, afterMinutes: [38, 42], kinds: [goods, express], gauges: [broad, broad, metre], circumstances: [helper]}
  - layouts: [gopalganj-haripur]
    ground: {post: guard, cause: jerk, ending: train-comes, afterMinutes: [90, 95], kinds: [goods, passenger], gauges: [broad]}
  - layouts: [anandpur-belgarh, gopalganj-haripur]
    ground: {post: guard, cause: held, ending: recall, afterMinutes: [60, 60], kinds: [goods, passenger], gauges: [broad, broad, metre], sometimes: [tunnel-in-rear]}
  - layouts: [anandpur-belgarh, gopalganj-haripur]
    ground: {post: guard, cause: held, ending: train-comes, afterMinutes: [45, 50], kinds: [goods, express], gauges: [broad], sometimes: [tunnel-in-rear]}
  - ground: {post: loco-pilot, cause: failure, ending: recall, afterMinutes: [60, 60], kinds: [goods, passenger], gauges: [broad, metre]}
  - ground: {post: loco-pilot, cause: failure, ending: train-comes, afterMinutes: [30, 35], kinds: [goods, passenger], gauges: [broad, metre]}
  - layouts: [gopalganj-haripur]
    ground: {post: loco-pilot, cause: jerk, ending: train-comes, afterMinutes: [30, 35], kinds: [goods, express], gauges: [broad]}
  - layouts: [gopalganj-haripur]
    ground: {post: loco-pilot, cause: derailment, ending: train-comes-early, afterMinutes: [35, 35], kinds: [goods, express], gauges: [broad]}
  - layouts: [gopalganj-haripur]
    ground: {post: loco-pilot, cause: derailment, ending: train-comes-at-once, afterMinutes: [0, 0], kinds: [goods, express], gauges: [broad]}
