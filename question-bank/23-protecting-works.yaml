# Model-written questions. No railway has approved them.
topic: protecting-works
title: Protecting work on the line
rules: [GR 15.07, GR 15.08, GR 15.09]
questions: []
