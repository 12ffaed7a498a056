rules: riveted-joint
inputs: {F: 12 kN, d: 16 mm, n: 4, g_min: 5 mm, b: 30 mm, n_row: 2, k_t: 70 MPa, k_d: 140 MPa, k_r: 120 MPa}
