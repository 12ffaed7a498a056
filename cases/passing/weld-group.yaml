# A bracket plate lapped onto a column and welded along three sides, with 40 kN hanging off it.
title: Bracket welded on three sides
meta: {project: Pipe rack, drawing: PR-031, revision: A}
rules: weld-group@1
inputs:
  # One item a weld, from (x_1, y_1) to (x_2, y_2): the upright, the bottom and the top.
  x_1: {values: [0, 0, 0], unit: mm}
  y_1: {values: [0, 0, 200], unit: mm}
  x_2: {values: [0, 80, 80], unit: mm}
  y_2: {values: [200, 0, 200], unit: mm}
  a: 5 mm          # the throat of all three
  # Loads act at the centroid of the welds, which the report gives: x_c = 17.8 mm.
  F_y: -40 kN
  M_z: -8 kN*m     # 40 kN at 200 mm right of the centroid, clockwise
  k_ts: 110 MPa
