rules: bolt-axial
inputs:
  Q: 700 kg
  thread: M12
  k_r: 140 MPa
