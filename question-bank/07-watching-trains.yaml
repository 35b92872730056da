# Model-written questions. No railway has approved them.
topic: watching-trains
title: Watching passing trains
rules: [GR 4.29, GR 4.42, BWM 3.3]
questions: []
