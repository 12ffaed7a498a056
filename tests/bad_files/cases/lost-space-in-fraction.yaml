rules: bolt-axial
inputs:
  Q: 7 kN
  d3: 11/2"
  k_r: 140 MPa
