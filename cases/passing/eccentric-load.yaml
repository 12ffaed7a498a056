# How much may hang 200 mm off the centre of four rivets? F_y is left out of the inputs and found: 37.4 kN.
title: Largest eccentric load on four rivets
rules: fastener-group@1
inputs:
  x: {values: [-75, 75, 75, -75], unit: mm}
  y: {values: [-75, -75, 75, 75], unit: mm}
  d: 20 mm
  x_F: 200 mm
  g_min: 10 mm
  k_t: 80 MPa
  k_d: 160 MPa
find:
  # The largest F_y points up. The rivets hold as much downwards, which `goal: min` would find.
  F_y: {goal: max, step: 0.1 kN}
