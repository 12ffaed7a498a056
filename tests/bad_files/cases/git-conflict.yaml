rules: bolt-axial
inputs:
<<<<<<< HEAD
  Q: 7 kN
=======
  Q: 9 kN
>>>>>>> heavier
  thread: M12
  k_r: 140 MPa
