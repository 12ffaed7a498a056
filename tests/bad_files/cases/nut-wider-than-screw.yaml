rules: thread-nut
inputs: {Q: 10 kN, thread: M12, D1: 13 mm, H: 10 mm, p_dop: 76 MPa}
