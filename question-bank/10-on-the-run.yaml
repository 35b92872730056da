# Model-written questions. No railway has approved them.
topic: on-the-run
title: On the run, and the whistle
rules: [GR 4.40, GR 4.41, GR 4.43, GR 4.44, GR 4.45, GR 4.46, GR 4.47, GR 4.48, GR 4.49, GR 4.50, GR 4.51, GR 4.52, GR 4.53, GR 4.54]
questions: []
