rules: bolt-axial
inputs:
  Q: 2 ton
  thread: M12
  k_r: 140 MPa
