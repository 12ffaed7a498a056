format: 1
id: bracket-bolts
version: 1.1.0
title: {en: Bracket held by clearance bolts, pl: Wspornik mocowany śrubami luźnymi}
source:
  en: Friction carries the load along the face and one row of bolts the tilting moment, as taught in machine design (PKM)
  pl: Siłę wzdłuż styku przenosi tarcie, a moment wywracający jeden rząd śrub, według podstaw konstrukcji maszyn (PKM)
assumes:
  - en: The plate is rigid, and its two equal rows of bolts and F_y lie symmetrically about its middle. The loads are static.
    pl: Płyta jest sztywna, a dwa równe rzędy śrub i siła F_y leżą symetrycznie względem jej środka. Obciążenia są statyczne.
  - en: The tilting plate presses on the beam with a force Q_N that acts a/3 from its middle.
    pl: Obracająca się płyta naciska na belkę siłą Q_N przyłożoną w odległości a/3 od jej środka.
  - en: The preload is just enough to prevent slip under x_s times F_z, and the torque in the thread stays in the bolt.
    pl: Napięcie wstępne jest tylko tak duże, by zapobiec poślizgowi przy sile x_s·F_z, a moment na gwincie pozostaje w śrubie.
not_covered:
  - en: The scatter of preload (bolt-tightening) and its loss by settling, stripping of the thread, and pressure under the head
    pl: Rozrzut napięcia wstępnego (bolt-tightening) i jego spadek wskutek osiadania, zerwanie gwintu oraz naciski pod łbem
  - en: A bracket that is pulled off rather than tilted, and other patterns of bolts (bolt-group)
    pl: Wspornik odrywany, a nie obracany, oraz inne układy śrub (bolt-group)
  - en: Strength of the bracket and the beam, prying, fatigue, and twisting in the plane of the face
    pl: Wytrzymałość wspornika i belki, efekt dźwigni, zmęczenie oraz moment w płaszczyźnie styku
corrects:
  - version: 1.0.0
    checks: [huber]
    reason:
      en: The torsion of tightening was left out, so the torque for the drawing could yield the bolt.
      pl: Pomijano skręcanie przy dokręcaniu, więc moment podany na rysunku mógł uplastycznić śrubę.
  - version: 1.0.0
    checks: [edge_pressure]
    reason:
      en: Only the mean pressure from the clamp against slip was checked, though a long arm presses the edge of the plate far harder.
      pl: Sprawdzano tylko średnie naciski od zacisku przeciw poślizgowi, choć przy długim ramieniu naciski na krawędzi płyty są znacznie większe.
use: [core-stress@1.1.0, bolt-strength@1.1.0, joint-stiffness@1.1.0, tightening-torque@1.1.0, preload-limit@1.1.0]
sketch: bracket-bolts.svg
drawing: [thread, bolt_class, M]
inputs:
  F_z: {title: {en: Load along the face, pl: Siła równoległa do styku}, unit: kN, min: 0}
  F_y:
    title: {en: Load that pulls off the face, pl: Siła odrywająca}
    unit: kN
    min: 0
    guard:
      en: F_y is a pull. For a load that presses the bracket on to the beam, give 0 N, which is on the safe side for the bolts.
      pl: F_y to siła odrywająca. Dla siły dociskającej wspornik do belki podaj 0 N, co dla śrub jest po stronie bezpiecznej.
    default: 0 N
  L_s: {title: {en: Distance of F_z from the face, pl: Ramię siły F_z względem styku}, unit: mm, min: 0}
  a:
    title: {en: Height of the plate, pl: Wysokość płyty}
    description: {en: Measured along F_z., pl: Mierzona wzdłuż siły F_z.}
    unit: mm
    above: 0
  b: {title: {en: Width of the plate, pl: Szerokość płyty}, unit: mm, above: 0}
  c_1:
    title: {en: Distance between the rows of bolts, pl: Rozstaw rzędów śrub}
    unit: mm
    above: 0
    below: a
    guard:
      en: Both rows of bolts must lie on the plate, so c_1 must be above zero and less than the plate's height a.
      pl: Oba rzędy śrub muszą leżeć na płycie, więc rozstaw c_1 musi być dodatni i mniejszy od wysokości płyty a.
  n:
    title: {en: Number of bolts, pl: Liczba śrub}
    description: {en: In both rows together., pl: Łącznie w obu rzędach.}
    integer: true
    min: 4
    guard:
      en: The method needs two equal rows of at least two bolts each, so n is 4, 6, 8 and so on.
      pl: Metoda wymaga dwóch równych rzędów po co najmniej dwie śruby, więc n to 4, 6, 8 itd.
  mu_t:
    title: {en: Coefficient of friction at the face, pl: Współczynnik tarcia na styku}
    description:
      en: The default is for dry, unpainted steel. Oil or paint lowers it.
      pl: Wartość domyślna dotyczy suchej, niemalowanej stali. Olej lub farba ją obniżają.
    above: 0
    max: 1
    default: 0.2
    assumed: {en: "Dry, unpainted steel faces", pl: "Suche, niemalowane powierzchnie stalowe"}
  x_s:
    title: {en: Safety factor against slip, pl: Współczynnik bezpieczeństwa na poślizg}
    min: 1
    guard:
      en: A safety factor below 1 would allow the plates to slip.
      pl: Współczynnik bezpieczeństwa mniejszy od 1 dopuszczałby poślizg płyt.
    default: 1
    assumed: {en: "No margin against slip", pl: "Bez zapasu na poślizg"}
  p_dop:
    title: {en: Allowable pressure at the face, pl: Naciski dopuszczalne na styku}
    description: {en: For the weaker of plate and beam., pl: Dla słabszego z materiałów płyty i belki.}
    unit: MPa
    above: 0
  M_dop:
    title: {en: Allowable tightening torque, pl: Dopuszczalny moment dokręcania}
    description:
      en: By default, the torque that gives the recommended preload.
      pl: Domyślnie moment dający zalecane napięcie wstępne.
    unit: N*m
    above: 0
    default: Q_rec * r_M
  M_set:
    title: {en: Torque that the drawing already gives, pl: Moment dokręcania podany już na rysunku}
    description:
      en: To check a given torque, as where friction or a load is a range. Leave it out to have M worked out.
      pl: Do sprawdzenia zadanego momentu, np. gdy tarcie lub obciążenie podano jako przedział. Pomiń go, a moment M zostanie obliczony.
    unit: N*m
    above: 0
values:
  equal_rows:
    title: {en: The two rows are equal, pl: Oba rzędy są równe}
    formula: n == 2 * floor(n / 2)
    guard:
      en: An odd number of bolts cannot make two equal rows. Give an even n, such as 4, 6 or 8.
      pl: Z nieparzystej liczby śrub nie da się ułożyć dwóch równych rzędów. Podaj parzyste n, np. 4, 6 lub 8.
  holes_fit:
    title: {en: The holes lie within the plate, pl: Otwory mieszczą się w płycie}
    formula: c_1 + d_o < a and n / 2 * d_o < b
    guard:
      en: The holes break through the edge of the plate or into each other. Enlarge a or b, or choose fewer or smaller bolts.
      pl: Otwory wychodzą poza krawędź płyty albo zachodzą na siebie. Zwiększ a lub b albo wybierz mniej śrub lub mniejsze śruby.
  Q_T:
    title: {en: Clamp of one bolt against slip, pl: Zacisk jednej śruby potrzebny ze względu na poślizg}
    formula: x_s * F_z / (n * mu_t)
    unit: kN
  p:
    title: {en: Mean pressure at the face, pl: Średnie naciski na styku}
    formula: n * Q_T / (a * b)
    unit: MPa
  Q_P:
    title: {en: Pull on one bolt of the pulled row, pl: Siła odrywająca na jedną śrubę rzędu rozciąganego}
    formula: (F_z * L_s + F_y * a / 3) / (n / 2 * (c_1 / 2 + a / 3))
    unit: kN
  Q_N:
    title: {en: Thrust of the plate on the beam, pl: Siła docisku płyty do belki}
    formula: n / 2 * Q_P - F_y
    unit: kN
  Q:
    title: {en: Largest force in a bolt, pl: Największa siła w śrubie}
    formula: Q_T + Q_P
    unit: kN
    min: Q_T + 2 * F_y / n  # broken just where contact fails, so that no bolt passes on a model that does not hold
    guard:
      en: F_y pulls the bracket off rather than tilting it, so the design is outside this method. Check it with bolt-group.
      pl: Siła F_y odrywa wspornik, zamiast go obracać, więc ta metoda nie ma tu zastosowania. Użyj zestawu reguł bolt-group.
    replaces: true
  d3_min:
    title: {en: Least core diameter, pl: Najmniejsza wymagana średnica rdzenia}
    formula: sqrt(4 * Q / (pi * k_r))
    unit: mm
  # Always worked out here, since the plates' thicknesses are part of the design.
  C_s: {title: {en: Stiffness of the bolt, pl: Sztywność śruby}, formula: E_s * A_3 / l_s, unit: kN/mm, replaces: true}
  C:
    title: {en: Stiffness of the clamped plates, pl: Sztywność łączonych płyt}
    formula: 1 / (1 / C_p + 1 / C_k)
    unit: kN/mm
    replaces: true
  Q_w:
    title: {en: Preload needed, pl: Wymagane napięcie wstępne}
    formula: (Q * C + Q_T * C_s) / (C + C_s)
    unit: kN
    replaces: true
  D_T:
    title: {en: Mean diameter of friction under the nut, pl: Średnia średnica tarcia pod nakrętką}
    formula: (S + d_o) / 2
    unit: mm
    replaces: true
  M:
    title: {en: Tightening torque for the drawing, pl: Moment dokręcania do podania na rysunku}
    description:
      en: Where it moves with a range, take the highest M, and check it as M_set.
      pl: Gdy zmienia się w przedziale, przyjmij największy M i sprawdź go jako M_set.
    formula: M_set if given(M_set) else M_s + M_t
    unit: N*m
    set_once: true
  Q_set:
    title: {en: Preload from the given torque, pl: Napięcie wstępne przy zadanym momencie}
    when: given(M_set)
    formula: M_set / r_M
    unit: kN
  sigma_set:
    title: {en: Tensile stress in the core with that preload, pl: Naprężenia rozciągające w rdzeniu przy tym napięciu}
    when: given(M_set)
    formula: (Q + Q_set - Q_w) / A_3
    unit: MPa
  tau:
    title: {en: Torsional stress in the core, pl: Naprężenia skręcające w rdzeniu}
    formula: 8 * Q_set * d2 * tan(gamma + rho) / (pi * d3^3) if given(M_set) else 16 * M_s / (pi * d3^3)
    unit: MPa
  sigma_z:
    title: {en: Equivalent stress (Huber), pl: Naprężenia zastępcze (Hubera)}
    formula: sqrt(sigma_set^2 + 3 * tau^2) if given(M_set) else sqrt(sigma^2 + 3 * tau^2)
    unit: MPa
  p_max:
    title: {en: Pressure at the pressed edge, pl: Naciski przy dociskanej krawędzi}
    description:
      en: The preload spread over the face, and the tilting moment as in a bent beam. The relief by F_y is left out.
      pl: Napięcie wstępne rozłożone na styk oraz moment wywracający jak w belce zginanej. Odciążenie siłą F_y pominięto.
    formula: n * (Q_set if given(M_set) else Q_w) / (a * b) + 6 * F_z * L_s / (b * a^2)
    unit: MPa
checks:
  pressure:
    title: {en: Pressure at the face, pl: Naciski na styku}
    require: p <= p_dop
    adjust: [b, a, F_z]
  edge_pressure:
    title: {en: Pressure at the pressed edge, pl: Naciski przy dociskanej krawędzi}
    require: p_max <= p_dop
    adjust: [b, a, L_s, F_z]
  contact:
    title: {en: The plate bears on the beam, pl: Płyta opiera się o belkę}
    description:
      en: Otherwise F_y pulls on both rows, and the design is outside this method. Check it with bolt-group.
      pl: W przeciwnym razie F_y rozciąga oba rzędy i ta metoda nie ma zastosowania. Użyj zestawu reguł bolt-group.
    require: F_y <= n / 2 * Q_P
    # No adjust: what has to change is the method, not the bracket.
  core:
    title: {en: Strength of the core in tension, pl: Wytrzymałość rdzenia na rozciąganie}
    require: (sigma_set if given(M_set) else sigma) <= k_r
    adjust: [thread, bolt_class, n, F_z]
  huber:
    title: {en: The core does not yield under load and torque, pl: Rdzeń nie uplastycznia się od siły i skręcania}
    description:
      en: Where the case gives neither the class nor R_e, the allowable stress stands in for the yield strength.
      pl: Gdy nie podano klasy własności śruby ani R_e, granicę plastyczności zastępują naprężenia dopuszczalne.
    require: sigma_z <= (k_r if given(k_r) and not (given(bolt_class) or given(R_e)) else R_e)
    adjust: [thread, bolt_class, n, mu_g, F_z]
  torque:
    title: {en: Tightening torque, pl: Moment dokręcania}
    require: M <= M_dop
    adjust: [thread, bolt_class, n, F_z]
  preload:
    title: {en: The given torque makes the preload that is needed, pl: Zadany moment zapewnia wymagane napięcie wstępne}
    when: given(M_set)
    require: Q_w <= Q_set
    adjust: [M_set, n, F_z]
examples:
  - name: Four M12 bolts
    inputs: &bracket
      {F_z: 6 kN, F_y: 2.5 kN, L_s: 180 mm, a: 200 mm, b: 120 mm, c_1: 140 mm, n: 4, p_dop: 80 MPa,
       thread: M12, bolt_class: "8.8", x: 2.5, mu_g: 0.15, mu_n: 0.15, g_p: 12 mm, g_k: 10 mm}
    expect:
      {Q_T: 7.500 kN, p: 1.250 MPa, Q_P: 4.561 kN, Q_N: 6.622 kN, Q: 12.06 kN, d3_min: 7.745 mm, Q_w: 11.48 kN,
       M: 27.67 N*m, M_dop: 94.14 N*m, p_max: 3.263 MPa,
       pressure: pass, edge_pressure: pass, contact: pass, core: pass, huber: pass, torque: pass}
  # The torque per preload is 94.14 / 39.04 = 2.4114 mm, and the load adds 12.06 − 11.48 kN to the preload.
  - name: A given torque
    inputs: {<<: *bracket, M_set: 35 N*m}
    expect: {Q_set: 14.51 kN, sigma_set: 198.0 MPa, tau: 95.07 MPa, sigma_z: 257.5 MPa, p_max: 3.769 MPa, M: 35 N*m,
             preload: pass, core: pass}
  - {name: Too little torque, inputs: {<<: *bracket, M_set: 25 N*m}, expect: {preload: fail, core: pass}}
  - {name: Too much torque, inputs: {<<: *bracket, M_set: 90 N*m}, expect: {preload: pass, torque: pass, core: fail, huber: fail}}
  - name: Bolts too small
    inputs: {<<: *bracket, thread: M6}
    expect: {sigma: 674.0 MPa, M: 14.79 N*m, M_dop: 11.47 N*m, core: fail, torque: fail}
  - name: Six bolts on a soft beam
    inputs: {<<: *bracket, n: 6, F_y: 0 N, p_dop: 1 MPa}
    expect: {Q_T: 5.000 kN, Q_P: 2.634 kN, Q_w: 7.296 kN, pressure: fail, core: pass}
  - name: Pulled off rather than tilted
    inputs: {<<: *bracket, F_z: 1 kN, F_y: 8 kN, L_s: 50 mm}
    expect: {Q_N: -3.732 kN, contact: fail, core: error, huber: error, torque: error}
  - name: A plain pull
    inputs: {<<: *bracket, thread: M16, F_z: 0 kN, F_y: 1 kN}
    expect: {contact: fail, core: error}
  - name: Dry threads twist the core past yield
    inputs: {<<: *bracket, F_z: 19 kN, F_y: 0 N, x: 1.3, mu_g: 0.3, mu_n: 0.3}
    expect: {sigma_z: 848.7 MPa, core: pass, torque: pass, huber: fail}
  - name: A lighter load on oiled threads
    inputs: {<<: *bracket, F_z: 8 kN, F_y: 0 N, x: 2}
    expect: {sigma_z: 259.8 MPa, huber: pass}
  - name: Allowables in place of a class
    inputs: {F_z: 8 kN, L_s: 180 mm, a: 200 mm, b: 120 mm, c_1: 140 mm, n: 4, p_dop: 80 MPa, thread: M12,
             k_r: 250 MPa, M_dop: 80 N*m, mu_g: 0.15, mu_n: 0.15, g_p: 12 mm, g_k: 10 mm}
    expect: {sigma_z: 259.8 MPa, core: pass, torque: pass, huber: fail}
  - name: A margin against slip
    inputs: {<<: *bracket, x_s: 1.3}
    expect: {Q_T: 9.750 kN, Q_w: 13.73 kN, core: pass}
  - name: A long arm crushes a soft beam at the edge
    inputs: {<<: *bracket, F_z: 2 kN, F_y: 0 N, L_s: 1000 mm, p_dop: 2 MPa}
    expect: {p: 0.4167 MPa, p_max: 3.980 MPa, pressure: pass, edge_pressure: fail}
  - name: Odd number of bolts
    inputs: {<<: *bracket, n: 5}
    expect: {core: error, torque: error}
  - name: Rows off the plate
    inputs: {<<: *bracket, c_1: 200 mm}
    expect: {contact: error, core: error}
  - name: Holes through the edge
    inputs: {<<: *bracket, c_1: 190 mm}
    expect: {core: error}
