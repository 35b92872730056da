# Model-written questions. No railway has approved them.
topic: partial-interruption
title: Partial interruption
rules: [SR 6.02.06]
questions: []
