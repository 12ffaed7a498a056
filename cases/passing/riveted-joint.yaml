# A flat bar between two cover plates. The rivets are sized first, then the bar that they weaken:
# d = 5.5 mm (shear asks for 5.22) and b = 32 mm (the net section asks for 31).
title: Riveted splice of a flat bar
rules: riveted-joint@1
inputs:
  F: 12 kN
  n: 4             # rivets on one side of the butt
  n_row: 2         # in two rows of two
  m: 3             # bar and two covers, so each rivet is sheared twice
  g_min: 5 mm      # the bar; the covers together are thicker
  k_t: 70 MPa
  k_d: 140 MPa
  k_r: 120 MPa
find:
  d: {goal: min, step: 0.5 mm}
  b: {goal: min, step: 2 mm}
