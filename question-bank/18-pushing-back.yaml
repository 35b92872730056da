# Model-written questions. No railway has approved them.
topic: pushing-back
title: Pushing back and stalling
rules: [GR 4.12, SR 6.04.02]
questions: []
