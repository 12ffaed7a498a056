# The thread is left out of the inputs, and `find` picks the smallest that passes: M10.
# The torque for the drawing is the value M, 23.7 N·m.
title: Bracket on a beam
meta: {project: Conveyor frame, drawing: CF-07}
rules: bracket-bolts@1
inputs:
  F_z: 6 kN            # along the face
  L_s: 180 mm          # at this distance from it
  F_y: 2.5 kN          # pulls off the face

  a: 200 mm            # the plate: height, width, thickness
  b: 120 mm
  g_p: 12 mm
  g_k: 10 mm           # thickness of the beam's flange
  p_dop: 80 MPa        # allowable pressure between them

  n: 4                 # bolts, in two rows
  c_1: 140 mm          # between the rows
  bolt_class: 8.8
  x: 2.5               # safety factor against yield
  mu_g: 0.15           # friction in the thread and under the nut
  mu_n: 0.15
find:
  thread: {goal: min, among: metric-coarse}    # a series of the table, or a list such as [M10, M12, M16]
