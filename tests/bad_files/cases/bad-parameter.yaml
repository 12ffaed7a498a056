parameters:
  W: 7,000 N
rules: bolt-axial
inputs:
  Q: = W
  thread: M12
  k_r: 140 MPa
load_cases:
  hoist: {Q: = 1.25 * W}
  jerk: {Q: = 2 * W}
