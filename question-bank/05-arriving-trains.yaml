# Model-written questions. No railway has approved them.
topic: arriving-trains
title: On arrival
rules: [GR 4.55, GR 4.56, GR 4.57, GR 4.58, GR 4.59, GR 4.60, GR 4.61]
questions: []
