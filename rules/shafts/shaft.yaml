format: 1
id: shaft
version: 1.0.0
title: {en: Stepped shaft on two bearings, pl: Wał stopniowany na dwóch łożyskach}
description:
  en: >-
    x runs along the shaft from its left end; x, y and z are right-handed, and couples are vectors along them. A force
    that acts at (y_0, z_0) off the axis, as on a gear, adds T = y_0·F_z − z_0·F_y, C_y = z_0·F_x and C_z = −y_0·F_x.
  pl: >-
    Oś x biegnie wzdłuż wału od jego lewego końca; układ x, y, z jest prawoskrętny, a momenty są wektorami wzdłuż jego osi.
    Siła przyłożona w punkcie (y_0, z_0) poza osią, jak na kole zębatym, daje T = y_0·F_z − z_0·F_y, C_y = z_0·F_x oraz
    C_z = −y_0·F_x.
source:
  en: Statics of a beam in two planes, Huber's equivalent moment as taught in machine design (PKM), and the elastic line integrated stretch by stretch
  pl: Statyka belki w dwóch płaszczyznach, moment zastępczy Hubera według podstaw konstrukcji maszyn (PKM) oraz linia ugięcia całkowana odcinkami
assumes:
  - en: The shaft is solid, round and elastic. It turns under loads that stand still, so its bending is fully reversed.
    pl: Wał jest pełny, okrągły i sprężysty. Obraca się pod nieruchomym obciążeniem, więc zginanie jest wahadłowe.
  - en: Loads act at points. The bearings are rigid pivots, and take no moment and no torque.
    pl: Obciążenia są skupione. Łożyska są sztywnymi podporami przegubowymi i nie przenoszą momentów.
not_covered:
  - en: Shoulders, keyways and other notches (shaft-fatigue), and buckling under thrust. Transverse shear only warns, and so does axial stress until the steel yields
    pl: Odsadzenia, rowki wpustowe i inne karby (shaft-fatigue) oraz wyboczenie. Naprężenia od siły tnącej dają tylko ostrzeżenie, a od siły osiowej także, dopóki stal się nie uplastyczni
  - en: A third bearing, the stiffness of bearings, spread loads and own weight, bores, shear deflection, and critical speed
    pl: Trzecie łożysko, sztywność łożysk, obciążenia ciągłe i ciężar własny, wały drążone, ugięcie od ścinania oraz prędkość krytyczna
sketch: shaft.svg
inputs:
  l:
    title: {en: Length of a step, pl: Długość stopnia}
    description: {en: The steps in order from the left end., pl: "Stopnie po kolei, od lewego końca."}
    unit: mm
    above: 0
    list: steps
  d: {title: {en: Diameter of a step, pl: Średnica stopnia}, unit: mm, above: 0, list: steps}
  x_A:
    title: {en: Position of bearing A, pl: Położenie łożyska A}
    unit: mm
    min: 0
    guard: &on_the_shaft
      en: Every point must lie on the shaft. Measure it from the left end, and check the lengths of the steps.
      pl: Każdy punkt musi leżeć na wale. Odmierz go od lewego końca i sprawdź długości stopni.
  x_B:
    title: {en: Position of bearing B, pl: Położenie łożyska B}
    unit: mm
    above: x_A
    max: L_w
    guard:
      en: Bearing B must lie on the shaft, to the right of A. Measure both from the left end, and check the lengths of the steps.
      pl: Łożysko B musi leżeć na wale, na prawo od A. Odmierz oba od lewego końca i sprawdź długości stopni.
  x: {title: {en: Position of a load, pl: Położenie obciążenia}, unit: mm, min: 0, max: L_w, guard: *on_the_shaft, list: loads}
  F_x: {title: {en: Axial force, pl: Siła osiowa}, unit: N, list: loads, default: 0 N}
  F_y: {title: {en: Force along y, pl: Siła wzdłuż osi y}, unit: N, list: loads, default: 0 N}
  F_z: {title: {en: Force along z, pl: Siła wzdłuż osi z}, unit: N, list: loads, default: 0 N}
  T:
    title: {en: Torque put in, pl: Przyłożony moment obrotowy}
    description:
      en: With its sign. What one load puts in, the others must take out.
      pl: Ze znakiem. Moment doprowadzony w jednym miejscu musi być odebrany w pozostałych.
    unit: N*m
    list: loads
    default: 0 N*m
  C_y: {title: {en: Couple about y, pl: Moment skupiony wokół osi y}, unit: N*m, list: loads, default: 0 N*m}
  C_z: {title: {en: Couple about z, pl: Moment skupiony wokół osi z}, unit: N*m, list: loads, default: 0 N*m}
  fixed:
    title: {en: Bearing that takes the axial force, pl: Łożysko ustalające}
    choices: [A, B]
    default: A
  material: {title: {en: Steel, pl: Stal}, table: steels@1.1.0}
  torque:
    title: {en: Kind of torque, pl: Charakter skręcania}
    choices:
      pulsating: {en: pulsating, pl: tętniące}
      reversed: {en: reversed, pl: wahadłowe}
      steady: {en: steady, pl: stałe}
    default: pulsating
    assumed: {en: The torque never reverses, pl: Moment skręcający nie zmienia zwrotu}
  k_go:
    title: {en: Allowable stress in reversed bending, pl: Naprężenia dopuszczalne na zginanie wahadłowe}
    unit: MPa
    above: 0
    default: material.k_go
  R_e:
    title: {en: Yield strength, pl: Granica plastyczności}
    description: {en: Needed only under a large thrust., pl: Potrzebna tylko przy dużej sile osiowej.}
    unit: MPa
    above: 0
    default: material.R_e
  k_st:
    title: {en: Allowable stress in torsion, pl: Naprężenia dopuszczalne na skręcanie}
    unit: MPa
    above: 0
    default: material.k_sj if torque == "pulsating" else material.k_so if torque == "reversed" else material.k_s
  alpha:
    title: {en: Factor that reduces torsion to bending, pl: Współczynnik redukujący skręcanie do zginania}
    description:
      en: Some courses fix it at √3/2 for a pulsating torque and √3 for a reversed one.
      pl: Przyjmuje się też √3/2 dla skręcania tętniącego i √3 dla wahadłowego.
    above: 0
    default: k_go / k_st
  E: {title: {en: Young's modulus, pl: Moduł Younga}, unit: GPa, above: 0, default: 210 GPa}
  G: {title: {en: Shear modulus, pl: Moduł Kirchhoffa}, unit: GPa, above: 0, default: 81 GPa}
  theta_dop:
    title: {en: Allowable slope at a bearing, pl: Dopuszczalny kąt ugięcia w łożysku}
    description:
      en: Deep-groove ball bearings 0.001 to 0.003 rad, cylindrical rollers 0.0008 to 0.0012 rad, tapered rollers 0.0005 rad.
      pl: Łożyska kulkowe zwykłe od 0,001 do 0,003 rad, walcowe od 0,0008 do 0,0012 rad, stożkowe 0,0005 rad.
    unit: rad
    above: 0
    default: 0.001 rad
    assumed: {en: Deep-groove ball bearings, pl: Łożyska kulkowe zwykłe}
  f_dop:
    title: {en: Allowable deflection, pl: Dopuszczalna strzałka ugięcia}
    description: {en: Usually 0.0002 to 0.0003 of the span., pl: "Zwykle od 0,0002 do 0,0003 rozstawu łożysk."}
    unit: mm
    above: 0
  phi_dop:
    title: {en: Allowable twist, pl: Dopuszczalny kąt skręcenia}
    description:
      en: Of the whole shaft. Usually 0.25° for each metre that carries the torque.
      pl: Całego wału. Zwykle 0,25° na każdy metr skręcanej długości.
    unit: rad
    above: 0
  x_out:
    title: {en: Point to report, pl: Położenie wskazanego przekroju}
    description:
      en: Notches and hubs, whose moments and diameters other parts can then read.
      pl: Karby i piasty, których momenty i średnice mogą potem odczytać inne części.
    unit: mm
    min: 0
    max: L_w
    guard: *on_the_shaft
    list: points
values:
  balanced:
    title: {en: The torques balance, pl: Momenty obrotowe się równoważą}
    formula: abs(sum(T)) <= 0.001 * max(abs(T))
    guard:
      en: The torques T must add up to zero, since a bearing takes none. Add the load that takes the torque out, with the opposite sign.
      pl: Suma momentów T musi być zerem, bo łożysko ich nie przenosi. Dodaj obciążenie odbierające moment, z przeciwnym znakiem.
  x_e: {title: {en: Right end of a step, pl: Prawy koniec stopnia}, formula: cumsum(l), unit: mm}
  L_w: {title: {en: Length of the shaft, pl: Długość wału}, formula: sum(l), unit: mm}
  L: {title: {en: Span between the bearings, pl: Rozstaw łożysk}, formula: x_B - x_A, unit: mm}

  # Reactions
  M_Az:
    title: {en: "Moment of a load about bearing A, in the plane xy", pl: Moment obciążenia względem łożyska A w płaszczyźnie xy}
    formula: F_y * (x - x_A) + C_z
    unit: N*m
  M_Ay:
    title: {en: "Moment of a load about bearing A, in the plane xz", pl: Moment obciążenia względem łożyska A w płaszczyźnie xz}
    formula: C_y - F_z * (x - x_A)
    unit: N*m
  R_By:
    title: {en: Reaction at B along y, pl: Reakcja w łożysku B wzdłuż osi y}
    formula: -sum(M_Az) / L
    unit: N
  R_Bz:
    title: {en: Reaction at B along z, pl: Reakcja w łożysku B wzdłuż osi z}
    formula: sum(M_Ay) / L
    unit: N
  R_Ay: {title: {en: Reaction at A along y, pl: Reakcja w łożysku A wzdłuż osi y}, formula: -sum(F_y) - R_By, unit: N}
  R_Az: {title: {en: Reaction at A along z, pl: Reakcja w łożysku A wzdłuż osi z}, formula: -sum(F_z) - R_Bz, unit: N}
  R_A: {title: {en: Radial load on bearing A, pl: Obciążenie promieniowe łożyska A}, formula: "hypot(R_Ay, R_Az)", unit: N}
  R_B: {title: {en: Radial load on bearing B, pl: Obciążenie promieniowe łożyska B}, formula: "hypot(R_By, R_Bz)", unit: N}
  R_x: {title: {en: Axial reaction, pl: Reakcja osiowa}, formula: -sum(F_x), unit: N}
  R_Ax:
    title: {en: Axial load on bearing A, pl: Obciążenie osiowe łożyska A}
    formula: abs(R_x) if fixed == "A" else 0 N
    unit: N
  R_Bx:
    title: {en: Axial load on bearing B, pl: Obciążenie osiowe łożyska B}
    formula: abs(R_x) if fixed == "B" else 0 N
    unit: N

  # Strength. Couples, torques and diameters jump at the nodes, so each node is two sections. Between nodes M_z is
  # convex, so its largest value is at one of them.
  x_n:
    title: {en: "Nodes: the ends, shoulders, bearings, loads and points to report", pl: "Węzły: końce, odsadzenia, łożyska, obciążenia i wskazane przekroje"}
    formula: join(0 mm, x_e, x_A, x_B, x, x_out if given(x_out) else 0 mm)
    unit: mm
  s:
    title: {en: "Position of a section, on either side of each node", pl: Położenie przekroju po obu stronach każdego węzła}
    formula: sort(join(x_n, x_n))
    unit: mm
    list: sections
  j:
    title: {en: "Side of the node: −1 left, 1 right", pl: "Strona węzła: −1 lewa, 1 prawa"}
    formula: 1 if s == previous(s) else -1
  d_s:
    title: {en: Diameter at a section, pl: Średnica w przekroju}
    formula: d[min(count(d), 1 + count(x_e < s or (x_e == s and j > 0) for steps))]
    unit: mm
  M_xy:
    title: {en: Bending moment in the plane xy, pl: Moment gnący w płaszczyźnie xy}
    formula: >-
      R_Ay * max(s - x_A, 0 mm) + R_By * max(s - x_B, 0 mm)
      - sum(F_y * (x - s) + C_z if x < s or (x == s and j > 0) else 0 for loads)
    unit: N*m
  M_xz:
    title: {en: Bending moment in the plane xz, pl: Moment gnący w płaszczyźnie xz}
    formula: >-
      R_Az * max(s - x_A, 0 mm) + R_Bz * max(s - x_B, 0 mm)
      - sum(F_z * (x - s) - C_y if x < s or (x == s and j > 0) else 0 for loads)
    unit: N*m
  M_g: {title: {en: Resultant bending moment, pl: Wypadkowy moment gnący}, formula: "hypot(M_xy, M_xz)", unit: N*m}
  M_s:
    title: {en: Torque, pl: Moment skręcający}
    formula: sum(T if x < s or (x == s and j > 0) else 0 for loads)
    unit: N*m
  M_z:
    title: {en: Equivalent moment (Huber), pl: Moment zastępczy (Hubera)}
    formula: sqrt(M_g^2 + (alpha * M_s / 2)^2)
    unit: N*m
  sigma:
    title: {en: Equivalent stress at a section, pl: Naprężenia zastępcze w przekroju}
    formula: 32 * M_z / (pi * d_s^3)
    unit: MPa
  sigma_z: {title: {en: Largest equivalent stress, pl: Największe naprężenia zastępcze}, formula: max(sigma), unit: MPa}
  x_worst: {title: {en: Position of the worst section, pl: Położenie przekroju niebezpiecznego}, formula: "at_max(s, sigma)", unit: mm}
  d_min:
    title: {en: Least diameter at a section, pl: Średnica teoretyczna w przekroju}
    # A cube root would make a figure of what rounding leaves beyond the last load.
    formula: cbrt(32 * M_z / (pi * k_go)) if M_z > 0.001 [N*mm] else 0 mm
    unit: mm
  M_g_max: {title: {en: Largest bending moment, pl: Największy moment gnący}, formula: max(M_g), unit: N*m}
  M_g_out:
    title: {en: "Bending moment at a point to report, on its worse side", pl: "Moment gnący we wskazanym przekroju, po gorszej stronie"}
    formula: max(M_g if s == x_out else 0 for sections)
    unit: N*m
  M_s_out:
    title: {en: "Torque at a point to report, on its worse side", pl: "Moment skręcający we wskazanym przekroju, po gorszej stronie"}
    formula: max(abs(M_s) if s == x_out else 0 for sections)
    unit: N*m
  d_out:
    title: {en: "Diameter at a point to report, the smaller at a shoulder", pl: "Średnica we wskazanym przekroju, przy odsadzeniu mniejsza"}
    formula: min(d_s if s == x_out else max(d) for sections)
    unit: mm

  # The elastic line. Curvature is linear along a stretch, so these sums are its exact integrals.
  h: {title: {en: Length of the stretch before a section, pl: Długość odcinka przed przekrojem}, formula: s - previous(s), unit: mm}
  k_y:
    title: {en: Curvature in the plane xy, pl: Krzywizna w płaszczyźnie xy}
    formula: 64 * M_xy / (pi * E * d_s^4)
    unit: 1/mm
  k_z:
    title: {en: Curvature in the plane xz, pl: Krzywizna w płaszczyźnie xz}
    formula: 64 * M_xz / (pi * E * d_s^4)
    unit: 1/mm
  t_y:
    title: {en: "Slope in xy, from the tangent at the left end", pl: Nachylenie w płaszczyźnie xy względem stycznej na lewym końcu}
    formula: cumsum(h * (previous(k_y) + k_y) / 2)
  t_z:
    title: {en: "Slope in xz, from the tangent at the left end", pl: Nachylenie w płaszczyźnie xz względem stycznej na lewym końcu}
    formula: cumsum(h * (previous(k_z) + k_z) / 2)
  u_y:
    title: {en: "Deflection along y, from that tangent", pl: Ugięcie wzdłuż osi y względem tej stycznej}
    formula: cumsum(previous(t_y) * h + h^2 * (2 * previous(k_y) + k_y) / 6)
    unit: mm
  u_z:
    title: {en: "Deflection along z, from that tangent", pl: Ugięcie wzdłuż osi z względem tej stycznej}
    formula: cumsum(previous(t_z) * h + h^2 * (2 * previous(k_z) + k_z) / 6)
    unit: mm
  i_A: {title: {en: Number of the section at bearing A, pl: Numer przekroju w łożysku A}, formula: 1 + count(s < x_A)}
  i_B: {title: {en: Number of the section at bearing B, pl: Numer przekroju w łożysku B}, formula: 1 + count(s < x_B)}
  c_y:
    title: {en: Slope in xy of the line through the bearings, pl: Nachylenie prostej przez łożyska w płaszczyźnie xy}
    formula: (u_y[i_B] - u_y[i_A]) / L
  c_z:
    title: {en: Slope in xz of the line through the bearings, pl: Nachylenie prostej przez łożyska w płaszczyźnie xz}
    formula: (u_z[i_B] - u_z[i_A]) / L
  theta_A:
    title: {en: Slope at bearing A, pl: Kąt ugięcia w łożysku A}
    formula: hypot(t_y[i_A] - c_y, t_z[i_A] - c_z) * 1 rad
    unit: rad
  theta_B:
    title: {en: Slope at bearing B, pl: Kąt ugięcia w łożysku B}
    formula: hypot(t_y[i_B] - c_y, t_z[i_B] - c_z) * 1 rad
    unit: rad
  f_y: {title: {en: Deflection along y, pl: Ugięcie wzdłuż osi y}, formula: "u_y - u_y[i_A] - c_y * (s - x_A)", unit: mm}
  f_z: {title: {en: Deflection along z, pl: Ugięcie wzdłuż osi z}, formula: "u_z - u_z[i_A] - c_z * (s - x_A)", unit: mm}
  xi:
    title: {en: Share of a stretch at which its deflection is sampled, pl: "Ułamek długości odcinka, w którym oblicza się ugięcie"}
    formula: subdivide([0, 1], 50)
    list: samples
  f_h:
    title: {en: Largest deflection in the stretch before a section, pl: Największe ugięcie na odcinku przed przekrojem}
    formula: >-
      sqrt(max(
      (f_y + (c_y - t_y) * h * xi + k_y * h^2 / 2 * xi^2 + (previous(k_y) - k_y) * h^2 / 6 * xi^3)^2
      + (f_z + (c_z - t_z) * h * xi + k_z * h^2 / 2 * xi^2 + (previous(k_z) - k_z) * h^2 / 6 * xi^3)^2
      for samples))
    unit: mm
  f_max: {title: {en: Largest deflection, pl: Strzałka ugięcia}, formula: max(f_h), unit: mm}
  psi:
    title: {en: Twist from the left end, pl: Kąt skręcenia względem lewego końca}
    formula: cumsum(32 * M_s * h / (pi * G * d_s^4)) * 1 rad
    unit: rad
  phi: {title: {en: Twist of the shaft, pl: Kąt skręcenia wału}, formula: max(psi) - min(psi), unit: rad}

  # What the equivalent moment leaves out
  F_N:
    title: {en: "Axial force at a section, positive in tension", pl: "Siła osiowa w przekroju, dodatnia przy rozciąganiu"}
    when: &thrust max(abs(F_x)) > 0 N
    formula: >-
      -sum(F_x if x < s or (x == s and j > 0) else 0 for loads)
      - (R_x if x_R < s or (x_R == s and j > 0) else 0)
    unit: N
  x_R:
    title: {en: Position of the bearing that takes the axial force, pl: Położenie łożyska ustalającego}
    when: *thrust
    formula: x_A if fixed == "A" else x_B
    unit: mm
  sigma_N:
    title: {en: Largest equivalent stress with the axial stress added, pl: Największe naprężenia zastępcze powiększone o osiowe}
    when: *thrust
    formula: max(sigma + 4 * abs(F_N) / (pi * d_s^2))
    unit: MPa
  V:
    title: {en: Shear force in the stretch before a section, pl: Siła tnąca na odcinku przed przekrojem}
    formula: hypot(M_xy - previous(M_xy), M_xz - previous(M_xz)) / h if j < 0 else 0 N
    unit: N
  tau_V:
    title: {en: Largest stress from the shear force, pl: Największe naprężenia od siły tnącej}
    formula: max(16 * V / (3 * pi * d_s^2))
    unit: MPa
checks:
  huber:
    title: {en: Strength in bending and torsion, pl: Wytrzymałość na zginanie ze skręcaniem}
    require: sigma_z <= k_go
    adjust: [d, k_go]
  slope_A:
    title: {en: Slope at bearing A, pl: Kąt ugięcia w łożysku A}
    require: theta_A <= theta_dop
    adjust: [d]
  slope_B:
    title: {en: Slope at bearing B, pl: Kąt ugięcia w łożysku B}
    require: theta_B <= theta_dop
    adjust: [d]
  deflection:
    title: {en: Stiffness in bending, pl: Sztywność giętna}
    when: given(f_dop)
    require: f_max <= f_dop
    adjust: [d]
  twist:
    title: {en: Stiffness in torsion, pl: Sztywność skrętna}
    when: given(phi_dop)
    require: phi <= phi_dop
    adjust: [d, T]
  axial:
    title: {en: Strength with the axial stress added, pl: Wytrzymałość z uwzględnieniem siły osiowej}
    description:
      en: The check huber leaves the axial force out. Adding its whole stress, as here, is on the safe side.
      pl: Warunek huber pomija siłę osiową. Dodanie całych naprężeń od niej, jak tutaj, jest po stronie bezpiecznej.
    when: *thrust
    require: sigma_N <= k_go
    severity: warning
    adjust: [d]
  yielding:
    title: {en: The shaft does not yield under its thrust, pl: Wał nie ulega uplastycznieniu pod siłą osiową}
    when: max(abs(F_x)) > 0 N and (given(material) or given(R_e) or sigma_N > sigma_z + k_go)
    require: sigma_N <= R_e
    adjust: [d]
  shear:
    title: {en: Strength in transverse shear, pl: Wytrzymałość na ścinanie siłą tnącą}
    description:
      en: The check huber leaves the shear force out. It governs where a large load stands close to a bearing.
      pl: Warunek huber pomija siłę tnącą. Decyduje ona wtedy, gdy duże obciążenie działa tuż przy łożysku.
    require: sqrt(3) * tau_V <= k_go
    severity: warning
    adjust: [d]
  torque_carried:
    title: {en: The torque passes along the shaft, pl: Wał przenosi moment obrotowy}
    description:
      en: Torques that enter and leave at one point twist nothing, so each load needs its own x.
      pl: Momenty doprowadzane i odbierane w jednym punkcie nie skręcają wału, więc każde obciążenie wymaga własnego x.
    when: max(abs(T)) > 0 [N*m]
    require: max(abs(M_s)) > 0.001 * max(abs(T))
    severity: warning
plots:
  - title: {en: "The shaft to scale, with its moments, stress and deflection", pl: "Wał w skali oraz wykresy momentów, naprężeń i ugięcia"}
    diagram:
      label: x
      panels:
        - title: {en: Plane xy, pl: Płaszczyzna xy}
          to_scale: true
          lines:
            - &outline {x: [x_e - l, x_e - l, x_e, x_e], y: [0 * d, d / 2, d / 2, 0 * d], mirror: true, fill: true, colour: black}
            - title: {en: Least diameter, pl: Zarys teoretyczny}
              x: &along subdivide(s, 12)
              y: cbrt(32 * hypot(subdivide(M_xy, 12), subdivide(M_xz, 12), alpha * subdivide(M_s, 12) / 2) / (pi * k_go)) / 2
              mirror: true
              dashed: true
          marks:
            - {shape: support, x: x_A, y: "-d_s[i_A] / 2", value: R_Ay}
            - {shape: support, x: x_B, y: "-d_s[i_B] / 2", value: R_By}
            - {shape: arrow_y, x: x, y: "sign(F_y) * max(d_s if s == x else 0 for sections) / 2", value: F_y}
            - {shape: arrow_x, x: x, y: 0 mm, value: F_x}
            - {x: x, y: 0 mm, value: C_z, when: C_z != 0}
        - title: {en: Plane xz, pl: Płaszczyzna xz}
          to_scale: true
          lines: [*outline]
          marks:
            - {shape: support, x: x_A, y: "-d_s[i_A] / 2", value: R_Az}
            - {shape: support, x: x_B, y: "-d_s[i_B] / 2", value: R_Bz}
            - {shape: arrow_y, x: x, y: "sign(F_z) * max(d_s if s == x else 0 for sections) / 2", value: F_z}
            - {x: x, y: 0 mm, value: C_y, when: C_y != 0}
        - title: {en: Bending moment, pl: Moment gnący}
          label: M_g
          lines:
            - {x: *along, y: "hypot(subdivide(M_xy, 12), subdivide(M_xz, 12))", fill: true, peak: M_g_max}
        - title: {en: Torque, pl: Moment skręcający}
          lines:
            - {x: s, y: M_s, fill: true}
          marks:
            - {x: "at_max(s, abs(M_s))", y: &largest_torque "at_max(M_s, abs(M_s))", label: M_s, value: *largest_torque}
        - title: {en: Equivalent stress, pl: Naprężenia zastępcze}
          label: sigma
          lines:
            - x: *along
              y: >-
                32 * hypot(subdivide(M_xy, 12), subdivide(M_xz, 12), alpha * subdivide(M_s, 12) / 2)
                / (pi * subdivide(d_s, 12)^3)
              fill: true
              peak: sigma_z
            - {title: {en: Allowable, pl: Wartość dopuszczalna}, x: [0 mm, L_w], y: k_go, colour: red, dashed: true}
        - title: {en: Deflection, pl: Ugięcie}
          label: f
          lines:
            # The cubic of f_h: the chord of each stretch, less (s − s_1)·(s_2 − s)·(k_1 + k_2 + k)/6.
            - x: *along
              y: >-
                hypot(
                subdivide(f_y, 12) - (subdivide(s^2, 12) - subdivide(s, 12)^2)
                * (item(previous(k_y) + k_y, ceil(subdivide(index(s), 12))) + subdivide(k_y, 12)) / 6,
                subdivide(f_z, 12) - (subdivide(s^2, 12) - subdivide(s, 12)^2)
                * (item(previous(k_z) + k_z, ceil(subdivide(index(s), 12))) + subdivide(k_z, 12)) / 6)
              fill: true
              peak: f_max
            - {x: [0 mm, L_w], y: f_dop, colour: red, dashed: true}
examples:
  # R_A = 4000 / 2; M_g = 4000 · 400 / 4 = 400 N·m; W = π · 40³ / 32 = 6283.2 mm³; E·I = 210 000 · 125 664 = 2.6389e10.
  # θ = F·L² / (16·E·I); f = F·L³ / (48·E·I).
  - name: A plain bar with a load in the middle
    inputs: &bar
      {steps: [{l: 400 mm, d: 40 mm}], x_A: 0 mm, x_B: 400 mm, loads: [{x: 200 mm, F_y: -4 kN}], material: C45}
    expect:
      {R_A: 2000 N, R_B: 2000 N, M_g_max: 400.0 N*m, sigma_z: 63.66 MPa, x_worst: 200.0 mm, theta_A: 0.001516 rad,
       theta_B: 0.001516 rad, f_max: 0.2021 mm, huber: pass, slope_A: fail, slope_B: fail, deflection: skipped, twist: skipped,
       tau_V: 2.122 MPa, shear: pass, axial: skipped, torque_carried: skipped}  # τ = 4 / 3 · 2000 / 1256.6
  # The same load on a bearing bends nothing. The torque between 0 and 400 mm needs ∛(32 · 0.9375 · 150 000 / (π · 75)).
  - name: Loads on the bearings
    inputs: {<<: *bar, loads: [{x: 0 mm, F_y: -4 kN, T: 300 N*m}, {x: 400 mm, T: -300 N*m}]}
    expect:
      R_A: 4000 N
      M_g_max: 0 N*m
      d_min: [26.73 mm, 26.73 mm, 26.73 mm, 26.73 mm, 26.73 mm, 26.73 mm, 26.73 mm, 26.73 mm, 26.73 mm, 0 mm, 0 mm, 0 mm, 0 mm, 0 mm]
  # With b = 100 mm, f = F·b·(L² − b²)^1.5 / (9·√3·L·E·I), at 223.6 mm. Under the load it is only 0.1137 mm.
  - name: The largest deflection lies between the nodes
    inputs: {<<: *bar, loads: [{x: 300 mm, F_z: 4 kN}], f_dop: 0.13 mm}
    expect: {R_B: 3000 N, f_max: 0.1412 mm, deflection: fail}
  # α = 75 / 40, so σ = 1.875 · 600 000 / 2 / 6283.2. φ = 600 000 · 300 / (81 000 · 251 327).
  - name: Reversed torque alone
    inputs: &twisted
      {<<: *bar, loads: [{x: 50 mm, T: 600 N*m}, {x: 350 mm, T: -600 N*m}], torque: reversed, phi_dop: 0.25 deg}
    expect: {alpha: 1.875, sigma_z: 89.52 MPa, phi: 0.008842 rad, huber: fail, twist: fail}
  # α = 75 / 110.
  - name: The same torque, steady
    inputs: {<<: *twisted, torque: steady, phi_dop: 1 deg}
    expect: {sigma_z: 32.55 MPa, huber: pass, twist: pass, torque_carried: pass}
  # R_By = −(−1500 · 90 − 66 000 + 2500 · 290) / 220. At 260 mm, M_g = 2500 · 50 and the diameter drops to 30 mm:
  # √(125² + (0.9375 · 120)²) = 168.2 N·m over 2651 mm³. Slopes and deflection are by the unit-load method.
  - name: A helical gear, and an overhung pulley
    inputs:
      steps: [{l: 40 mm, d: 35 mm}, {l: 160 mm, d: 45 mm}, {l: 60 mm, d: 40 mm}, {l: 70 mm, d: 30 mm}]
      x_A: 20 mm
      x_B: 240 mm
      loads:
        - {x: 110 mm, F_x: 1100 N, F_y: -1500 N, F_z: 4000 N, T: 240 N*m, C_z: -66 N*m}
        - {x: 310 mm, F_y: 2500 N, T: -240 N*m}
      material: C45
      f_dop: 0.1 mm
      x_out: [110 mm, 260 mm]
    expect:
      {R_By: -2382 N, R_A: 2738 N, R_B: 2890 N, R_Ax: 1100 N, R_Bx: 0 N, M_g_max: 285.5 N*m, sigma_z: 63.44 MPa,
       x_worst: 260.0 mm, M_g_out: [285.5 N*m, 125.0 N*m], M_s_out: [240.0 N*m, 240.0 N*m], d_out: [45 mm, 30 mm],
       theta_A: 0.0004237 rad, theta_B: 0.0005913 rad, f_max: 0.08010 mm, phi: 0.003233 rad,
       huber: pass, slope_A: pass, slope_B: pass, deflection: pass}
  # R_Bz = (1000 · 100 + 200 000) / 300. Left of the couple M_xz = 1000 · 250 − 2000 · 150 = −50 N·m, and right of it 150.
  # The worst section is the thin side of the shoulder at the bearing: 100 000 / 2651.
  - name: A couple, and a bearing at a shoulder
    inputs:
      steps: [{l: 100 mm, d: 30 mm}, {l: 300 mm, d: 40 mm}]
      x_A: 100 mm
      x_B: 400 mm
      loads: [{x: 0 mm, F_z: 1 kN, F_x: -500 N}, {x: 250 mm, C_y: 200 N*m}]
      fixed: B
      material: C45
    expect:
      {R_Az: -2000 N, R_Bz: 1000 N, R_x: 500 N, R_Ax: 0 N, R_Bx: 500 N, M_g_max: 150.0 N*m, sigma_z: 37.73 MPa,
       x_worst: 100.0 mm, theta_A: 0.0002842 rad, f_max: 0.06834 mm,
       sigma_N: 38.43 MPa, axial: pass}  # 37.73 + 500 / 706.9
  # 200 000 / 1256.6, pulled from the end against bearing A.
  - name: A thrust that bends nothing
    inputs: {<<: *bar, loads: [{x: 400 mm, F_x: 200 kN}]}
    expect: {sigma_N: 159.2 MPa, huber: pass, axial: warn, yielding: pass}
  # 900 000 / 1256.6, twice the yield point of C45.
  - name: A thrust that tears the shaft
    inputs: {<<: *bar, loads: [{x: 400 mm, F_x: 900 kN}]}
    expect: {sigma_N: 716.2 MPa, huber: pass, yielding: fail}
  - name: The same with no steel named
    inputs: {l: 400 mm, d: 40 mm, x_A: 0 mm, x_B: 400 mm, x: 400 mm, F_x: 900 kN, k_go: 75 MPa, k_st: 80 MPa}
    expect: {yielding: error}
  # R_A = 99.5 kN, so M_g = 199 N·m, and τ = 4 / 3 · 99 500 / 1256.6.
  - name: A large load beside a bearing
    inputs: {<<: *bar, loads: [{x: 2 mm, F_y: 100 kN}]}
    expect: {sigma_z: 31.67 MPa, tau_V: 105.6 MPa, huber: pass, shear: warn}
  - name: One position for two torques
    inputs: {l: 400 mm, d: 40 mm, x_A: 0 mm, x_B: 400 mm, x: 200 mm, T: [9 kN*m, -9 kN*m], material: C45}
    expect: {huber: pass, torque_carried: warn}
  - name: Torques that do not balance
    inputs: {<<: *bar, loads: [{x: 200 mm, T: 200 N*m}]}
    expect: {huber: error, slope_A: error}
  - name: A load beyond the end
    inputs: {<<: *bar, loads: [{x: 401 mm, F_y: 1 kN}]}
    expect: {huber: error}
  - name: Bearings the wrong way round
    inputs: {<<: *bar, x_A: 400 mm, x_B: 0 mm}
    expect: {huber: error}
