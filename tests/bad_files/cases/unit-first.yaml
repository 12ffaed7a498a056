rules: bolt-axial
inputs:
  Q: kN 7
  thread: M12
  k_r: 140 MPa
