# Model-written questions. No railway has approved them.
topic: brakes-and-crews
title: Brakes, equipment and engine crews
rules: [GR 4.18, GR 4.19, GR 4.20, GR 4.21, GR 4.22]
questions: []
