id: protect-work-site
title: Protecting a work site
summary: As the engineering official, put out the flags and detonators for a day's work, or the indicators for a longer one. Then pass a train over it.
course: on-the-ground
clauses: [GR 15.09(1), GR 15.08(1)]
layouts: [anandpur-belgarh, gopalganj-haripur]
limitMinutes: 480
weather: [clear]
cases:
  - hours: [7, 10]
    ground: {post: engineer, cause: short-work, ending: train-comes, afterMinutes: [8, 12], kinds: [goods], gauges: [broad, broad, metre, narrow]}
  - hours: [7, 10]
    ground: {post: engineer, cause: long-work, ending: train-comes, afterMinutes: [8, 12], kinds: [goods, express], gauges: [broad, broad, metre, narrow]}
