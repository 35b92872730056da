# Model-written questions. No railway has approved them.
topic: temporary-single-line
title: Temporary single line working
rules: [SR 6.02.01, SR 6.02.02]
questions: []
