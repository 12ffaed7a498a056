rules: bolt-axial
inputs:
  Q: 7 kNN
  thread: M12
  k_r: 140 MPa
