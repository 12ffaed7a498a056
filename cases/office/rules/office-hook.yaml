# An office's own rule set on top of a bundled one. After a change, in this project's folder:
#   designcheck lint && designcheck test --coverage
# A change of meaning also needs a new version, and then: designcheck lock
format: 1
id: office-hook
version: 1.0.0
title: {en: Hook shank to the office's practice, pl: Trzon haka według zasad biura}
source:
  en: An example of a house rule, with made-up figures
  pl: Przykład zasady zakładowej, z wymyślonymi wartościami
use: [bolt-axial@1.0.0]    # its inputs, values and checks all come in
inputs:
  W: {title: {en: Working load, pl: Obciążenie robocze}, unit: kN, above: 0}
  duty:
    title: {en: Duty, pl: Warunki pracy}
    table: office-duties@1.0.0
values:
  # bolt-axial asks for Q. Here it is worked out, so no case can leave the factor out.
  Q:
    title: {en: Design load, pl: Obciążenie obliczeniowe}
    formula: duty.phi * W
    unit: kN
    replaces: true
checks:
  smallest_thread:
    title: {en: Smallest thread for the duty, pl: Najmniejszy gwint dla warunków pracy}
    require: d >= duty.d_min
    adjust: [thread]
examples:
  - name: Hand hoist for 5 kN
    inputs: {W: 5 kN, duty: hand, thread: M12, material: E295}
    expect: {Q: 5.500 kN, sigma: 72.13 MPa, tension: pass, smallest_thread: pass}
  - name: Strong enough, but too slight for a powered hoist
    inputs: {W: 2 kN, duty: powered, thread: M12, material: E295}
    expect: {Q: 2.600 kN, sigma: 34.10 MPa, tension: pass, smallest_thread: fail}
