rules: bolt-axial
inputs:
  Q: 7 kN
  thread: N12
  k_r: 140 MPa
