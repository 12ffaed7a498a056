# A design of several parts. Text that starts with = is a formula over the parameters and the other parts.
title: Hand screw press for 20 kN
meta: {project: Bearing press, drawing: BP-20}
parameters:
  W: 20 kN             # change the pressing force here, and every part follows
  stroke: 200 mm
parts:
  spindle:
    rules: screw-jack@1            # a press screw needs the same checks as a jack's
    inputs:
      Q: = W
      thread: Tr32x6
      material: C45
      mu: 0.1
      mu_t: 0.12                   # the spindle's end rubs on the pressure pad
      d_t: 20 mm
      torsion: collar              # between the nut and the pad, only the pad's friction twists the core
      l: = stroke + 50 mm
      steel: hard
      x_w: 4
      H: 50 mm
      p_dop: 12 MPa
    load_cases:
      pressing: {}                 # the inputs as they stand
      overload: {Q: = 1.25 * W}

  # Two tie rods hold the crosshead. With no load cases of its own, this part takes over the spindle's.
  tie-rod:
    rules: bolt-axial@1
    inputs:
      Q: = spindle.Q / 2
      material: E295
    find:
      thread: {goal: min, among: metric-coarse}

  tie-rod-nut:
    rules: thread-nut@1
    inputs:
      Q: = tie_rod.Q               # in a formula, the - of a part's name is written _
      thread: = tie_rod.thread
      H: 13 mm
      p_dop: 76 MPa                # a thread at rest
