format: 1
id: pins
version: 1.0.0
title: {en: Diameters of clevis pins, pl: Średnice sworzni}
source:
  en: >-
    Follows ISO 2341. The figures come from one public table. The standard itself was not consulted.
  pl: >-
    Według ISO 2341. Wartości pochodzą z jednej ogólnodostępnej tablicy. Z samej normy nie korzystano.
sized_by: d
columns:
  d: {title: {en: Diameter, pl: Średnica sworznia}, unit: mm, above: 0}
rows:
  "3": {d: 3, aliases: [3 mm]}
  "4": {d: 4, aliases: [4 mm]}
  "5": {d: 5, aliases: [5 mm]}
  "6": {d: 6, aliases: [6 mm]}
  "8": {d: 8, aliases: [8 mm]}
  "10": {d: 10, aliases: [10 mm]}
  "12": {d: 12, aliases: [12 mm]}
  "14": {d: 14, aliases: [14 mm]}
  "16": {d: 16, aliases: [16 mm]}
  "18": {d: 18, aliases: [18 mm]}
  "20": {d: 20, aliases: [20 mm]}
  "22": {d: 22, aliases: [22 mm]}
  "24": {d: 24, aliases: [24 mm]}
  "27": {d: 27, aliases: [27 mm]}
  "30": {d: 30, aliases: [30 mm]}
  "33": {d: 33, aliases: [33 mm]}
  "36": {d: 36, aliases: [36 mm]}
  "40": {d: 40, aliases: [40 mm]}
  "45": {d: 45, aliases: [45 mm]}
  "50": {d: 50, aliases: [50 mm]}
  "55": {d: 55, aliases: [55 mm]}
  "60": {d: 60, aliases: [60 mm]}
  "70": {d: 70, aliases: [70 mm]}
  "80": {d: 80, aliases: [80 mm]}
  "90": {d: 90, aliases: [90 mm]}
  "100": {d: 100, aliases: [100 mm]}
series:
  pins:
    ["3", "4", "5", "6", "8", "10", "12", "14", "16", "18", "20", "22", "24", "27", "30", "33", "36", "40", "45", "50",
     "55", "60", "70", "80", "90", "100"]
