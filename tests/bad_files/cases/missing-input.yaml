rules: bolt-axial
inputs:
  thread: M12
  k_r: 140 MPa
