format: 1
id: press-fit
version: 1.0.0
title: {en: Hub pressed or shrunk on a shaft, pl: Połączenie wciskowe piasty z wałem}
source:
  en: Lamé's thick cylinders in plane stress, with Coulomb friction and a loss of interference by smoothing
  pl: Zadanie Lamégo w płaskim stanie naprężenia, z tarciem Coulomba i ubytkiem wcisku wskutek wygładzenia nierówności
assumes:
  - en: Shaft and hub are ductile, equally long cylinders that stay elastic, and the pressure between them is even.
    pl: Wał i piasta są walcami tej samej długości z materiałów ciągliwych, pozostają sprężyste, a naciski są równomierne.
  - en: The load is carried at the least interference, less smoothing. The stresses are at the largest, with no smoothing.
    pl: Nośność obliczono przy wcisku najmniejszym, pomniejszonym o wygładzenie, a naprężenia przy największym, bez wygładzenia.
not_covered:
  - en: Plastic fits, brittle hubs (hold sigma_t to their strength), stepped hubs, and pressure at the edges
    pl: Połączenia sprężysto-plastyczne, piasty kruche (porównaj sigma_t z ich wytrzymałością), piasty stopniowane i naciski krawędziowe
  - en: Loosening by speed or working temperature, bending of the joint, and fretting
    pl: Luzowanie wskutek prędkości obrotowej lub temperatury pracy, zginanie połączenia oraz fretting
  - en: The shaft's bending and fatigue, with the hub's edge as a notch (shaft, shaft-fatigue)
    pl: Zginanie i zmęczenie wału, z krawędzią piasty jako karbem (shaft, shaft-fatigue)
use: [iso-fit@1.0.0]
sketch: press-fit.svg
inputs:
  l: {title: {en: Length of the joint, pl: Długość połączenia}, unit: mm, above: 0}
  D:
    title: {en: Outer diameter of the hub, pl: Średnica zewnętrzna piasty}
    unit: mm
    above: d
    guard: {en: The hub must be wider than the shaft., pl: Średnica piasty musi być większa od średnicy wału.}
  d_i:
    title: {en: Bore of the shaft, pl: Średnica otworu w wale}
    unit: mm
    min: 0
    below: d
    guard:
      en: The bore must be smaller than the shaft. For a solid shaft, leave d_i out.
      pl: Otwór musi być mniejszy od średnicy wału. Dla wału pełnego pomiń d_i.
    default: 0 mm
    assumed: {en: A solid shaft, pl: Wał pełny}
  M_s: {title: {en: Torque, pl: Moment obrotowy}, unit: N*m, min: 0}
  F_a: {title: {en: Axial force, pl: Siła osiowa}, unit: N, min: 0, default: 0 N}
  Rz_s: {title: {en: Roughness of the shaft, pl: Chropowatość czopa}, unit: um, min: 0}
  Rz_h: {title: {en: Roughness of the hub's bore, pl: Chropowatość otworu piasty}, unit: um, min: 0}
  g:
    title: {en: Share of the roughness that is smoothed, pl: Współczynnik wygładzenia nierówności}
    description:
      en: 0.8 as in the older DIN 7190; its edition of 2017 is said to have 0.4.
      pl: 0,8 jak w starszym wydaniu DIN 7190; wydanie z 2017 r. ma podobno 0,4.
    min: 0
    max: 2
    default: 0.8
  mu: {title: {en: Coefficient of friction, pl: Współczynnik tarcia}, above: 0, max: 1}
  x_s:
    title: {en: Safety factor against slip, pl: Współczynnik bezpieczeństwa na poślizg}
    min: 1
    guard: {en: A safety factor below 1 would allow the hub to slip., pl: Współczynnik bezpieczeństwa mniejszy od 1 dopuszczałby poślizg piasty.}
  E_s: {title: {en: Young's modulus of the shaft, pl: Moduł Younga wału}, unit: GPa, above: 0, default: 210 GPa}
  E_h:
    title: {en: Young's modulus of the hub, pl: Moduł Younga piasty}
    unit: GPa
    above: 0
    default: 210 GPa
    assumed: {en: A steel hub, pl: Piasta stalowa}
  nu_s: {title: {en: Poisson's ratio of the shaft, pl: Liczba Poissona wału}, min: 0, max: 0.5, default: 0.3}
  nu_h: {title: {en: Poisson's ratio of the hub, pl: Liczba Poissona piasty}, min: 0, max: 0.5, default: 0.3}
  shaft_steel: {title: {en: Steel of the shaft, pl: Stal wału}, table: steels@1.1.0}
  hub_steel: {title: {en: Steel of the hub, pl: Stal piasty}, table: steels@1.1.0}
  R_e_s: {title: {en: Yield strength of the shaft, pl: Granica plastyczności wału}, unit: MPa, above: 0, default: shaft_steel.R_e}
  R_e_h: {title: {en: Yield strength of the hub, pl: Granica plastyczności piasty}, unit: MPa, above: 0, default: hub_steel.R_e}
  x_y:
    title: {en: Safety factor against yield, pl: Współczynnik bezpieczeństwa na uplastycznienie}
    min: 1
    guard:
      en: A safety factor below 1 would allow yield, and this method is for elastic fits.
      pl: Współczynnik mniejszy od 1 dopuszczałby uplastycznienie, a ta metoda dotyczy połączeń sprężystych.
  assembly:
    title: {en: Way of assembly, pl: Sposób montażu}
    choices:
      heated: {en: the hub is heated, pl: skurczowy}
      pressed: {en: pressed cold, pl: wtłaczany}
    default: heated
  alpha_h:
    title: {en: Thermal expansion of the hub, pl: Współczynnik rozszerzalności cieplnej piasty}
    unit: 1/K
    above: 0
    max: 0.001
    guard:
      en: Give the expansion per kelvin with its power of ten, as in 11e-6 1/K.
      pl: Podaj rozszerzalność na kelwin razem z potęgą dziesięciu, np. 11e-6 1/K.
    default: 11e-6 [1/K]
  t_0: {title: {en: Temperature of the shaft at assembly, pl: Temperatura wału przy montażu}, unit: degC, default: 20 degC}
  t_dop:
    title: {en: Highest temperature for the hub, pl: Dopuszczalna temperatura nagrzania piasty}
    description: {en: Below that at which it was tempered., pl: Niższa od temperatury jej odpuszczania.}
    unit: degC
values:
  U_g: {title: {en: Interference lost by smoothing, pl: Ubytek wcisku wskutek wygładzenia}, formula: g * (Rz_s + Rz_h), unit: um}
  c_h: {title: {en: Shape factor of the hub, pl: Współczynnik wydrążenia piasty}, formula: (D^2 + d^2) / (D^2 - d^2)}
  c_s: {title: {en: Shape factor of the shaft, pl: Współczynnik wydrążenia wału}, formula: (d^2 + d_i^2) / (d^2 - d_i^2)}
  w:
    title: {en: Interference for a unit of pressure, pl: Wcisk na jednostkę nacisku}
    formula: d * ((c_h + nu_h) / E_h + (c_s - nu_s) / E_s)
    unit: um/MPa
  p_min: {title: {en: Least pressure, pl: Naciski najmniejsze}, formula: "max(0 um, U_min - U_g) / w", unit: MPa}
  p_max: {title: {en: Largest pressure, pl: Naciski największe}, formula: "max(0 um, U_max) / w", unit: MPa}
  F: {title: {en: Resultant force along the joint, pl: Wypadkowa siła styczna w połączeniu}, formula: "hypot(2 * M_s / d, F_a)", unit: kN}
  F_T: {title: {en: Force that friction carries, pl: Siła tarcia w połączeniu}, formula: mu * p_min * pi * d * l, unit: kN}
  M_T: {title: {en: Torque that friction carries, pl: Moment tarcia w połączeniu}, formula: F_T * d / 2, unit: N*m}
  F_press: {title: {en: Largest force to press the hub on or off, pl: Największa siła wtłaczania lub ściągania}, formula: mu * p_max * pi * d * l, unit: kN}
  sigma_t: {title: {en: Hoop stress at the hub's bore, pl: Naprężenia obwodowe w otworze piasty}, formula: c_h * p_max, unit: MPa}
  sigma_hub:
    title: {en: Equivalent stress in the hub (Huber), pl: Naprężenia zastępcze w piaście (Hubera)}
    formula: p_max * sqrt(c_h^2 + c_h + 1)
    unit: MPa
  sigma_shaft:
    title: {en: Equivalent stress in the shaft, pl: Naprężenia zastępcze w wale}
    description: {en: The smallest bore doubles it., pl: Nawet najmniejszy otwór je podwaja.}
    formula: 2 * p_max * d^2 / (d^2 - d_i^2) if d_i > 0 mm else p_max
    unit: MPa
  sigma_beside:
    title: {en: Equivalent stress in the shaft beside the hub, pl: Naprężenia zastępcze w wale obok piasty}
    symbol: sigma_z
    formula: sqrt((4 * F_a / (pi * (d^2 - d_i^2)))^2 + 3 * (16 * M_s * d / (pi * (d^4 - d_i^4)))^2)
    unit: MPa
  t_hub:
    title: {en: Temperature to heat the hub to, pl: Wymagana temperatura nagrzania piasty}
    description: {en: With a clearance of 0.001 d to slide it on., pl: "Z luzem montażowym 0,001 d."}
    when: assembly == "heated"
    formula: t_0 + (U_max + 0.001 * d) / (alpha_h * d)
    unit: degC
checks:
  grip:
    title: {en: Interference is left after smoothing, pl: Po wygładzeniu pozostaje wcisk}
    require: U_g < U_min
    adjust: [fit, Rz_h, Rz_s]
  slip:
    title: {en: The hub does not slip, pl: Nośność połączenia}
    require: x_s * F <= F_T
    adjust: [l, fit, M_s]
  hub:
    title: {en: The hub does not yield, pl: Wytrzymałość piasty}
    require: x_y * sigma_hub <= R_e_h
    adjust: [fit, R_e_h, D]
  shaft:
    title: {en: The shaft does not yield, pl: Wytrzymałość wału}
    require: x_y * sigma_shaft <= R_e_s
    adjust: [fit, R_e_s, d_i]
  torsion:
    title: {en: The shaft does not yield under the load that the joint passes on, pl: Wał nie ulega uplastycznieniu pod przenoszonym obciążeniem}
    require: sigma_beside <= R_e_s
    adjust: [R_e_s, M_s]
  heating:
    title: {en: Temperature for assembly, pl: Temperatura montażu}
    when: assembly == "heated"
    require: t_hub <= t_dop
    adjust: [fit, t_0]
examples:
  # The interference is 18 to 59 µm, of which 0.8 · 9.5 = 7.6 µm is smoothed away. c_h = 8000 / 4800.
  # w = 40 · (1.9667 + 0.7) / 210 000 = 0.5079 µm/MPa. F_T = 0.12 · 20.475 · π · 40 · 40.
  - name: 40 H7/s6, pressed
    inputs: &hub
      {d: 40 mm, D: 80 mm, l: 40 mm, fit: H7/s6, mu: 0.12, Rz_s: 3.2 um, Rz_h: 6.3 um, M_s: 160 N*m, x_s: 1.5,
       R_e_s: 420 MPa, R_e_h: 420 MPa, x_y: 1.2, assembly: pressed}
    expect:
      {p_min: 20.475 MPa, p_max: 116.2 MPa, F: 8.000 kN, F_T: 12.35 kN, M_T: 247.0 N*m, F_press: 70.06 kN,
       sigma_t: 193.6 MPa, sigma_hub: 271.0 MPa, sigma_shaft: 116.2 MPa,
       grip: pass, slip: pass, hub: pass, shaft: pass, heating: skipped}
  # √3 · 16 · 160 000 / (π · 40³), and twenty times that.
  - {name: Its torsion, inputs: *hub, expect: {sigma_beside: 22.05 MPa, torsion: pass}}
  - {name: A torque that twists the shaft off, inputs: {<<: *hub, M_s: 3200 N*m}, expect: {sigma_beside: 441.1 MPa, torsion: fail}}
  # Its least interference is 1 µm.
  - name: H7/p6 does not grip
    inputs: {<<: *hub, fit: H7/p6}
    expect: {p_min: 0 MPa, p_max: 82.69 MPa, grip: fail, slip: fail}
  # 20 + (0.059 + 0.04) / (11e-6 · 40) = 245 °C.
  - name: Shrunk on
    inputs: {<<: *hub, assembly: heated, t_dop: 250 degC}
    expect: {t_hub: 245.0 degC, heating: pass}
  # 35 to 76 µm. 1.2 · 349.1 MPa is above the 355 MPa of C45.
  - name: Too tight for the hub
    inputs:
      {d: 40 mm, D: 80 mm, l: 40 mm, fit: H7/u6, mu: 0.12, Rz_s: 3.2 um, Rz_h: 6.3 um, M_s: 160 N*m, x_s: 1.5,
       shaft_steel: C45, hub_steel: C45, x_y: 1.2, t_dop: 250 degC}
    expect: {sigma_hub: 349.1 MPa, t_hub: 283.6 degC, hub: fail, shaft: pass, heating: fail}
  # c_s = 2500 / 700, and the bore has 2 · 76.17 · 1600 / 700. F = √(8² + 9²) kN, and 1.5 times that is above F_T.
  - name: A tube under torque and thrust
    inputs: {<<: *hub, fit: H7/u6, d_i: 30 mm, F_a: 9 kN, R_e_s: 355 MPa}
    expect: {p_max: 76.17 MPa, sigma_shaft: 348.2 MPa, F: 12.04 kN, F_T: 16.56 kN, slip: fail, hub: pass, shaft: fail}
  # w = 40 · (1.9967 / 70 000 + 0.7 / 210 000) = 1.274 µm/MPa.
  - name: An aluminium hub with measured limits
    inputs:
      {d: 40 mm, D: 80 mm, l: 40 mm, U_min: 40 um, U_max: 60 um, mu: 0.12, Rz_s: 3.2 um, Rz_h: 6.3 um, M_s: 160 N*m,
       x_s: 1.5, E_h: 70 GPa, nu_h: 0.33, R_e_s: 355 MPa, R_e_h: 160 MPa, x_y: 1.2, assembly: pressed}
    expect: {p_min: 25.43 MPa, sigma_hub: 109.9 MPa, slip: pass, hub: pass}
  - name: A clearance fit carries nothing
    inputs: {<<: *hub, fit: H7/g6}
    expect: {p_max: 0 MPa, grip: fail, slip: fail}
  - name: An expansion without its power of ten
    inputs: {<<: *hub, assembly: heated, t_dop: 200 degC, alpha_h: 11 1/K}
    expect: {heating: error}
  - name: Limits swapped
    inputs: {<<: *hub, U_min: 60 um, U_max: 40 um}
    expect: {hub: error}
  - name: A hub no wider than the shaft
    inputs: {<<: *hub, D: 40 mm}
    expect: {slip: error, hub: error}
  - name: Beyond the tables
    inputs: {<<: *hub, d: 520 mm, D: 900 mm}
    expect: {grip: error}
