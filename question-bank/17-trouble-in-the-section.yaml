# Model-written questions. No railway has approved them.
topic: trouble-in-the-section
title: Overdue trains, lost authority and doubtful track
rules: [GR 6.04, GR 6.06, GR 6.07]
questions: []
