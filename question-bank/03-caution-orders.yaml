# Model-written questions. No railway has approved them.
topic: caution-orders
title: Caution Orders
rules: [GR 4.09]
questions: []
