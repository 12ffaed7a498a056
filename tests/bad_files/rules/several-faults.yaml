format: 1
id: own
version: 1.0.0
title: Own rule
source: Example
inputs:
  a: {title: A, unit: mm}
  b: {title: B, unit: mm, mni: 0}
values:
  width:
    title: Width
    formula: a + c
    unit: mm
checks:
  fits:
    title: It fits
    require: a <= 9 kN
