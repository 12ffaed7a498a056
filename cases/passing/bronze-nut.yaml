# The height of a nut, found from the pressure that its thread may carry and rounded up to 2 mm.
title: Bronze nut of a lifting table
rules: thread-nut@1
inputs:
  Q: 30 kN
  thread: Tr40x7
  p_dop: 12 MPa        # steel on bronze, moving under load
find:
  H: {goal: min, step: 2 mm}
