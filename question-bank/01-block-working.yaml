# Model-written questions. No railway has approved them.
topic: block-working
title: Block working and the bell
rules: [GR 5.09, GR 8.01, GR 8.03, GR 14.05, GR 14.06, GR 14.07, GR 14.08, BWM 3.1]
questions: []
