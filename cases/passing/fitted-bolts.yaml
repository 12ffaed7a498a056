# A tie bar lapped onto a lug and held by fitted bolts, which carry the load by shear and not by friction.
title: Tie bar on three fitted bolts
rules: fastener-shear@1
inputs:
  F: 30 kN
  d: 13 mm         # the shank of an M12 fitted bolt, not its thread
  n: 3             # two plates by default, so one shear plane each
  g_min: 8 mm      # the thinner of bar and lug
  k_t: 90 MPa
  k_d: 180 MPa     # of the plate, which is softer than the bolts
