# Model-written questions. No railway has approved them.
topic: double-line-interruption
title: Total interruption, double line
rules: [SR 6.02.03]
questions: []
