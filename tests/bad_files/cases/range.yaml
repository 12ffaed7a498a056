rules: bolt-axial
inputs:
  Q: 5-7 kN
  thread: M12
  k_r: 140 MPa
