rules: bolt-axial
inputs:
  Q: 7 kNm
  thread: M12
  k_r: 140 MPa
