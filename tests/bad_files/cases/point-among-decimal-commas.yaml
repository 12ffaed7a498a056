rules: bolt-axial
inputs:
  Q: 12.500 N
  thread: M12
  k_r: 140 MPa
  w: 0,75
