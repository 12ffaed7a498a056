rules: bolt-axial
inputs:
  Q: 7 kN
  thread: R3"
  k_r: 140 MPa
