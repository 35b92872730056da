# Model-written questions. No railway has approved them.
topic: lamps-and-tail-boards
title: Lamps and tail boards
rules: [GR 4.14, GR 4.15, GR 4.16, GR 4.17, BWM 3.4]
questions: []
