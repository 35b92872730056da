# Model-written questions. No railway has approved them.
topic: time-and-speed
title: Time and speed
rules: [GR 4.01, GR 4.02, GR 4.03, GR 4.04, GR 4.05, GR 4.06, GR 4.07, GR 4.08, GR 4.10, GR 4.11, GR 4.13]
questions: []
