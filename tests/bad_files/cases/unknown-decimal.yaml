decimal: przecinek
rules: bolt-axial
inputs:
  Q: 7,125 kN
  thread: M12
  k_r: 140 MPa
