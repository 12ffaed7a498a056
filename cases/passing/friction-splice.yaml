# A flat bar spliced between two cover plates. The bolts stand clear in their holes, so friction carries the load.
# `find` gives the number of bolts on each side of the butt.
title: Friction splice of a tie bar
rules: bolt-friction@1
inputs:
  F: 30 kN
  i: 2                 # friction faces: one to each cover plate
  mu_t: 0.2            # dry, unpainted steel
  x_s: 1.3             # safety factor against slip
  Q_w: 28 kN           # preload of one bolt
  thread: M12
  bolt_class: 10.9
  x: 1.5               # safety factor against yield
  mu_g: 0.14           # friction in the thread
find:
  n: {goal: min}       # a count stays a whole number
