# ../failing/clevis-classroom.yaml mended: a thicker rod in a wider and deeper socket.
title: Clevis of a tie rod
meta: {project: Canopy tie rods, drawing: CT-14, revision: B}
rules: clevis-joint@1
inputs:
  F: 10 kN
  d_sw: 20 mm           # the pin; the eye is then 30 mm thick and each cheek 15 mm, by default
  a: 30 mm              # width of the eye
  b: 30 mm              # width of the fork
  thread: M16           # was M12
  D: 22 mm              # outside of the socket; was 14 mm
  H: 16 mm              # depth of thread in the socket; was 10 mm
  pin_material: 20Cr4   # gives k_g, k_c and k_t
  material: C45         # fork, eye and rod; gives k_r and k_rj
