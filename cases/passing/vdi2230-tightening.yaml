# Can an M12 give the clamp that the joint needs, despite the scatter of a torque wrench? And at what torque?
# The report's M_A, 93 N*m, is the figure for the drawing.
title: Torque for the bolts of a gearbox foot
rules: vdi2230-tightening@1
inputs:
  thread: M12      # a hexagon head over a medium hole, by default
  bolt_class: 8.8
  F_M_min: 24 kN   # from the calculation of the joint, with embedding added
  alpha_A: 1.6     # a good torque wrench
  mu_g: 0.14       # the lowest expected; under the head too, by default
