titel: Hook
rules: bolt-axial
inputs:
  Q: 700 kg
  thread: N12
  k_r: 140
  workmanshp: rough
