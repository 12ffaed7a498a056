rules: fastener-group
inputs:
  x: {values: [100 170 240], unit: mm}
  y: 0 mm
  d: 10 mm
  F_y: 5 kN
  k_t: 100 MPa
  g_min: 8 mm
  k_d: 200 MPa
