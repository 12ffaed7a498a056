rules: bolt-axial
inputs: {Q: = max(6 kN, 7 kN), thread: M12, k_r: 140 MPa}
