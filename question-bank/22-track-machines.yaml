# Model-written questions. No railway has approved them.
topic: track-machines
title: Track machines and work blocks
rules: [GR 4.65, SR 15.06]
questions: []
