# Model-written questions. No railway has approved them.
topic: obstructions
title: Obstructions and relief engines
rules: [GR 6.01, GR 6.02, SR 6.02.05, GR 6.05, BWM 3.2, SC 11/2023]
questions: []
