parameters: {W: 5 kN}
rules: bolt-axial
inputs:
  Q: 1.25 * W
  thread: M12
  k_r: 140 MPa
