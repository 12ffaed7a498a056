rules: bolt-axial
inputs:
  Q:
  thread: M12
  k_r: 140 MPa
