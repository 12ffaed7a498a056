# A case names a rule set and gives its inputs. Check it with:  designcheck check hook.yaml
# To see every input of the rule set, with its meaning:         designcheck show bolt-axial
title: Lifting hook for 7 kN
rules: bolt-axial@1    # the newest version 1.x.y
inputs:
  Q: 7 kN              # every quantity has its unit; 7000 N would do as well
  thread: M12          # a row of the table of threads, which gives the core diameter d3
  material: E295       # a row of the table of steels, which gives k_r; St5 is the same row
  # What is left out takes its default: tension, a static load and normal workmanship (w = 0.75).
  # The core then has 91.8 MPa against 0.75 × 140 = 105 MPa.
