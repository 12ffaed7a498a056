decimal: comma
rules: bolt-axial
inputs:
  Q: 7.000 N
  thread: M12
  k_r: 140 MPa
