# A bracket on a column flange, held by six fitted bolts in two columns, with a motor hanging off its tip.
title: Motor bracket on six fitted bolts
meta: {project: Conveyor drive, drawing: CD-210, revision: A}
rules: fastener-group@1
inputs:
  # One item a bolt, here measured from the bottom left one; x runs right and y up.
  x: {values: [0, 0, 0, 70, 70, 70], unit: mm}
  y: {values: [0, 70, 140, 0, 70, 140], unit: mm}
  d: 17 mm         # the shank of an M16 fitted bolt; one size serves for all
  F_y: -25 kN      # downwards, hence the minus
  x_F: 235 mm      # from the same origin: 200 mm right of the centroid
  g_min: 10 mm     # the thinner of bracket and flange
  k_t: 80 MPa
  k_d: 160 MPa
