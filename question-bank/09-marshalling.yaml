# Model-written questions. No railway has approved them.
topic: marshalling
title: Brake vans, marshalling and loads
rules: [GR 4.23, GR 4.24, GR 4.25, GR 4.26, GR 4.27, GR 4.28]
questions: []
