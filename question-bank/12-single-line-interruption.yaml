# Model-written questions. No railway has approved them.
topic: single-line-interruption
title: Total interruption, single line
rules: [SR 6.02.04]
questions: []
