# Model-written questions. No railway has approved them.
topic: protecting-trains
title: Protecting a train
rules: [GR 6.03]
questions: []
