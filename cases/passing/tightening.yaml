# One torque gives very different preloads, because friction scatters. Each load case overrides some inputs, and each
# check reports its worst one. The torque is set so that the slipperiest bolt is not overloaded (38.1 kN against 39.0);
# the roughest then gets only 6.3 kN, which is all that the joint may count on.
title: Tightening torque for M12 bolts of unknown friction
rules: bolt-tightening@1
inputs:
  thread: M12
  bolt_class: 8.8
  M_n: 37 N*m
  L_g: 60 mm           # stretched length, to show the elongation
load_cases:            # friction under the nut, mu_n, follows mu_g by default
  lubricated: {mu_g: 0.05}
  lightly oiled: {mu_g: 0.14}
  dry and rough: {mu_g: 0.4}
