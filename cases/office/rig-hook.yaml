# A failure that someone has accepted. The run passes, and every output shows the waiver.
title: Existing hook of a test rig
rules: office-hook@1
inputs:
  W: 7.5 kN
  duty: hand
  thread: M12
  material: E295    # the core has 108.2 MPa against 105 MPa
waivers:
  - check: tension
    reason: Proof-tested at twice its working load
    approved_by: Design office
    up_to: 1.05            # past this utilisation the check fails again
    expires: 2099-12-31    # far off so that the example keeps working; give a real waiver months
