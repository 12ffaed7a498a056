# The most loaded bolt of a brace's end plate, in S235. The forces come from the frame analysis, already factored.
title: Corner bolt of an end plate
meta: {project: Mezzanine bracing, drawing: MB-07, revision: C}
rules: en1993-bolt@1
inputs:
  thread: M16
  bolt_class: 8.8
  f_u: 360 MPa     # of the plate
  t: 12 mm
  d_0: 18 mm       # the hole
  e_1: 35 mm       # to the end of the plate, along the shear
  e_2: 30 mm       # to its side
  p_1: 55 mm       # to the next bolt along the shear
  p_2: 60 mm       # and across it
  d_m: 25 mm       # the head: between 24 mm across flats and 26.75 mm across corners
load_cases:        # F_t_Ed includes prying
  wind from the left: {F_v_Ed: 35 kN, F_t_Ed: 45 kN}
  wind from the right: {F_v_Ed: 48 kN, F_t_Ed: 0 kN}
