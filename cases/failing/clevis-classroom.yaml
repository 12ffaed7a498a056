# The clevis of a well-known worked example, with the sizes that it arrives at. It fails twice.
# The example takes the socket's wall as 10.5 mm² instead of 105.3 mm², so D = 14 mm has 245 MPa against 95.
# It never checks the rod, whose M12 core has 131 MPa. ../passing/clevis.yaml mends both.
title: Clevis of the classroom example
rules: clevis-joint@1
inputs:
  F: 10 kN
  d_sw: 20 mm      # the pin; the eye is then 30 mm thick and each cheek 15 mm, by default
  a: 30 mm         # width of the eye
  b: 30 mm         # width of the fork
  thread: M12      # the rod
  D: 14 mm         # outside of the socket
  H: 10 mm         # depth of thread in the socket
  k_g: 190 MPa     # pin: bending, compression, shear
  k_c: 325 MPa
  k_t: 210 MPa
  k_r: 170 MPa     # fork, eye and rod: static and pulsating tension
  k_rj: 95 MPa
