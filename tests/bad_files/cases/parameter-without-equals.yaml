parameters: {W: 5 kN}
rules: bolt-axial
inputs:
  Q: W
  thread: M12
  k_r: 140 MPa
