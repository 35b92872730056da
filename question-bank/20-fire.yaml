# Model-written questions. No railway has approved them.
topic: fire
title: Fire
rules: [GR 6.10]
questions: []
