# Model-written questions. No railway has approved them.
topic: material-trains
title: Material trains
rules: [GR 4.62, GR 4.63, GR 4.64, GR 4.66]
questions: []
