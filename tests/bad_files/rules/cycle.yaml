format: 1
id: own
version: 1.0.0
title: Own rule
source: Example
inputs:
  a: {title: A, unit: mm}
  b: {title: B, unit: mm}
values:
  width:
    title: Width
    formula: a + width
    unit: mm
checks:
  fits:
    title: It fits
    require: width <= 9 mm
