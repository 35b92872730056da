# Model-written questions. No railway has approved them.
topic: parting-and-runaways
title: Parted trains and runaways
rules: [GR 6.08, GR 6.09, GR 6.11, BWM 3.5, BWM 3.6, BWM 3.7]
questions: []
