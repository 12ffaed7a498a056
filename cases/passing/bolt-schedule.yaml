# Many bolts checked at once, one to a row of a table, such as an export from a finite-element run.
# A column overrides the input of its name and gives its unit in the header: Q_r [kN].
# For every row's result:  designcheck check bolt-schedule.yaml -o results.csv
title: Bolt schedule of a gearbox housing
rules: bolt-preloaded@1
inputs:                # what all the rows have in common
  bolt_class: 8.8
  x: 1.5               # safety factor against yield
  mu_g: 0.12           # friction in the thread
  Q_min: 3 kN          # clamp that each bolt must keep
load_cases: bolt-schedule.csv
