rules: bolt-axial
inputs:
  Q: *load
  thread: M12
  k_r: 140 MPa
