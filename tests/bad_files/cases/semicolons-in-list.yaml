rules: fastener-group
inputs:
  x: [0 mm; 70 mm; 140 mm]
  y: [0 mm, 0 mm, 0 mm]
  d: 10 mm
  F_y: 5 kN
  k_t: 100 MPa
  g_min: 8 mm
  k_d: 200 MPa
