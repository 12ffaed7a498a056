# This folder is a project of its own, because it has a designcheck.lock. Its rules are in rules/.
title: Hook of a powered hoist
rules: office-hook@1
inputs:
  W: 10 kN
  duty: powered    # a row of office-duties: Q = 1.3 × 10 = 13 kN
  thread: M16
  material: E295
