# The M12 thread that is enough for a 7 kN hook is not enough for a 7 kN jack. Its core is strong enough
# (109 MPa against 140), but 150 mm of it buckles: 91.8 MPa against 23.3.
# designcheck exits with 1, which stops CI, and says what would pass. ../passing/jack.yaml is a sound jack.
title: Screw jack with an M12 screw
rules: screw-jack@1
inputs:
  Q: 7 kN
  thread: M12
  material: E295
  mu: 0.1              # friction in the thread; a pure number has no unit
  l: 150 mm            # from the middle of the nut to the load, at full lift
  steel: soft          # one of a few words: very-soft, soft, hard or alloy
  x_w: 6               # safety factor against buckling
  H: 18 mm             # height of the nut
  p_dop: 22 MPa        # allowable pressure on the thread
