# A square thread has no designation, so it is given by its numbers and `thread` is left out.
# The screw of a vice is pulled, not pushed, so it cannot buckle.
title: Screw of a bench vice
rules: power-screw@1
inputs:
  Q: 12 kN
  d: 22 mm             # major diameter
  d3: 17 mm            # core of the screw
  D1: 17.5 mm          # bore of the nut
  P: 5 mm
  alpha_r: 0 deg       # square flanks
  mu: 0.12             # friction in the thread
  mu_t: 0.15           # friction at the collar behind the handle
  d_t: 30 mm           # its mean diameter
  torsion: thread      # the collar's torque never reaches the loaded length
  material: E335
