# Preload scatters. Too little opens the joint and too much overloads the bolt, so both ends are load cases.
title: Bolts of a pressure vessel's cover
rules: bolt-preloaded@1
parameters:
  pressure: 2.5 MPa
  bore: 220 mm
  bolts: 8
inputs:
  Q_r: = pressure * pi * bore^2 / 4 / bolts    # text that starts with = is a formula
  Q_min: 6 kN          # clamp that each bolt must keep for tightness
  thread: M12
  bolt_class: 8.8
  x: 1.5               # safety factor against yield
  mu_g: 0.12           # friction in the thread
  g_p: 18 mm           # the cover and the flange, metal to metal with an O-ring in a groove
  g_k: 20 mm
load_cases:
  least preload: {Q_w: 18 kN}
  most preload: {Q_w: 25 kN}
