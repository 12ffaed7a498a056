parameters:
  W: 7 kN
