# Model-written questions. No railway has approved them.
topic: starting-trains
title: Starting a train
rules: [GR 4.30, GR 4.31, GR 4.32, GR 4.33, GR 4.34, GR 4.35, GR 4.36, GR 4.37, GR 4.38, GR 4.39]
questions: []
