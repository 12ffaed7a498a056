# An office's own table. Any YAML file under rules/ at the project's root is found, beside the bundled ones.
format: 1
id: office-duties
version: 1.0.0
title: {en: Duties of lifting hooks, pl: Warunki pracy haków}
source:
  en: Figures made up for this example. They come from no standard, so do not design to them.
  pl: Wartości wymyślone na potrzeby przykładu. Nie pochodzą z żadnej normy i nie wolno według nich projektować.
columns:
  phi: {title: {en: Dynamic factor, pl: Współczynnik dynamiczny}, min: 1}
  d_min: {title: {en: Smallest thread allowed, pl: Najmniejszy dopuszczalny gwint}, unit: mm, above: 0}
rows:
  hand: {phi: 1.1, d_min: 10, aliases: [ręczny]}
  powered: {phi: 1.3, d_min: 16, aliases: [mechaniczny]}
