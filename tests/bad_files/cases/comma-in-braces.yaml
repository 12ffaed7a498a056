rules: bolt-axial
inputs: {Q: 6,5 kN, thread: M12, k_r: 140 MPa}
