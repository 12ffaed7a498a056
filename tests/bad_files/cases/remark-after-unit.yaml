rules: bolt-axial
inputs:
  Q: 7 kN (max)
  thread: M12
  k_r: 140 MPa
