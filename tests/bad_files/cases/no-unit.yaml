rules: bolt-axial
inputs:
  Q: 7000
  thread: M12
  k_r: 140 MPa
