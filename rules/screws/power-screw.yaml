format: 1
id: power-screw
version: 1.1.0
title: {en: Screw turned under load, pl: Śruba obracana pod obciążeniem}
source:
  en: The thread as an inclined plane with friction, and Huber's equivalent stress, as taught in machine design (PKM)
  pl: Gwint jako równia pochyła z tarciem oraz naprężenia zastępcze Hubera, według podstaw konstrukcji maszyn (PKM)
assumes:
  - en: The load is static and acts along the axis, as in a jack, a press or a vice.
    pl: Obciążenie jest statyczne i działa w osi śruby, jak w podnośniku, prasie lub imadle.
  - en: Friction is as given. Less friction endangers self-locking and more endangers the core, so check both ends of its range.
    pl: Tarcie jest takie, jak podano. Mniejsze zagraża samohamowności, a większe rdzeniowi, więc sprawdź oba krańce jego zakresu.
  # Worded as an assumption so that it stays true in screw-jack, which takes it over.
  - en: Buckling of a pushed screw and the pressure in the nut need checks of their own, from screw-buckling and thread-nut (screw-jack includes both).
    pl: Wyboczenie śruby ściskanej i naciski w nakrętce wymagają osobnego sprawdzenia regułami screw-buckling i thread-nut (screw-jack zawiera obie).
not_covered:
  - en: Creeping back under vibration, which a self-locking thread does not prevent
    pl: Samoczynne odkręcanie wskutek drgań, któremu samohamowność gwintu nie zapobiega
  - en: Bending from a side load, and fatigue
    pl: Zginanie od siły poprzecznej i zmęczenie
  - en: The length next to the handle, which carries the whole torque M_c but no load
    pl: Odcinek przy pokrętle, który przenosi cały moment M_c bez siły osiowej
use: [huber-stress@1.1.0]
corrects:
  - version: 1.0.0
    checks: [huber]
    reason:
      en: >-
        Where a collar was given and torsion was not, the collar's torque was left out of the core's stress. In a press
        it twists the loaded core.
      pl: >-
        Gdy podano powierzchnię oporową, a nie podano torsion, jej moment tarcia pomijano w naprężeniach rdzenia. W
        prasie skręca on obciążony rdzeń.
sketch: power-screw.svg
drawing: [thread, M_c]
inputs:
  mu:
    title: {en: Coefficient of friction in the thread, pl: Współczynnik tarcia w gwincie}
    description:
      en: About 0.1 for lubricated steel on bronze.
      pl: Około 0,1 dla smarowanej pary stal–brąz.
    min: 0
    max: 1
  d_s:
    title: {en: Mean working diameter of the thread, pl: Średnia średnica robocza gwintu}
    unit: mm
    above: 0
    default: (d + D1) / 2
  mu_t:
    title: {en: Coefficient of friction at the collar, pl: Współczynnik tarcia na powierzchni oporowej}
    description:
      en: The collar is the face on which the turning part rubs under the load, such as the seat of a jack's cap.
      pl: Chodzi o powierzchnię, po której ślizga się obracany element pod obciążeniem, np. pod koroną podnośnika.
    min: 0
    max: 1
    default: 0
    assumed: {en: No friction at a collar, pl: Bez tarcia na powierzchni oporowej}
  d_t:
    title: {en: Mean diameter of the collar, pl: Średnia średnica powierzchni oporowej}
    unit: mm
    min: 0
    default: 0 mm
  torsion:
    title: {en: Torque that twists the loaded core, pl: Moment skręcający obciążony rdzeń}
    description:
      en: >-
        With the handle at the collar's end, as in a jack, it is the thread's. With the handle beyond the nut, as in a
        press, it is the collar's. Where a collar is given the default is both, which is on the safe side.
      pl: >-
        Gdy pokrętło jest przy powierzchni oporowej, jak w podnośniku, jest to moment na gwincie (thread). Gdy jest za
        nakrętką, jak w prasie, moment tarcia na powierzchni oporowej (collar). Gdy podano powierzchnię oporową,
        domyślnie przyjmuje się oba (both), co jest po stronie bezpiecznej.
    choices:
      thread: {en: that of the thread, pl: moment na gwincie}
      collar: {en: that of the collar, pl: moment tarcia na powierzchni oporowej}
      both: {en: both together, pl: suma obu momentów}
    default: '"both" if mu_t > 0 or d_t > 0 mm else "thread"'
  material:
    title: {en: Steel of the screw, pl: Stal śruby}
    description:
      en: A grade such as E295, St5 or C45. It may be left out when k_c is given.
      pl: Gatunek, np. E295, St5 lub C45. Można go pominąć, gdy podano k_c.
    table: steels@1.1.0
  k_c:
    title: {en: Allowable stress in compression, pl: Naprężenia dopuszczalne na ściskanie}
    unit: MPa
    above: 0
    default: material.k_c
    assumed: {en: A static load, pl: Obciążenie statyczne}
  must_self_lock:
    title: {en: The thread must hold the load by itself, pl: Gwint musi być samohamowny}
    description:
      en: Set it to false only where a brake holds the load, or where the screw may run back.
      pl: Wpisz false tylko wtedy, gdy obciążenie utrzymuje hamulec albo śruba może się cofać.
    boolean: true
    default: true
values:
  mean_on_flank:
    title: {en: The working diameter lies on the flank, pl: Średnica robocza leży na boku zwoju}
    formula: d3 < d_s and d_s < d
    guard:
      en: The mean diameter d_s must lie between the core d3 and the major diameter d. Check d_s, or the D1 that it comes from.
      pl: Średnia średnica d_s musi leżeć między średnicą rdzenia d3 a zewnętrzną d. Sprawdź d_s albo D1, z której ona wynika.
  collar_described:
    title: {en: The collar is fully described, pl: Opis powierzchni oporowej jest pełny}
    formula: >-
      torsion == "thread" or given(mu_t) and given(d_t) or mu_t > 0 and d_t > 0 mm
      or torsion == "both" and mu_t == 0 and d_t == 0
    guard:
      en: Give both mu_t and d_t for the collar. With either left out, its torque would be taken as zero.
      pl: Podaj dla powierzchni oporowej zarówno mu_t, jak i d_t. Bez jednej z tych danych jej moment tarcia byłby zerowy.
  gamma:
    title: {en: Lead angle, pl: Kąt wzniosu linii śrubowej}
    formula: atan(starts * P / (pi * d_s))
    unit: deg
  rho:
    title: {en: Apparent angle of friction, pl: Pozorny kąt tarcia}
    formula: atan(mu / cos(alpha_r))
    unit: deg
  can_turn:
    title: {en: The thread can be turned under load, pl: Gwint daje się obracać pod obciążeniem}
    formula: gamma + rho < 90 deg
    guard:
      en: The lead angle and the angle of friction add up to 90° or more, so no torque can raise the load. Check P, starts and mu.
      pl: Suma kąta wzniosu i kąta tarcia wynosi co najmniej 90°, więc żaden moment nie podniesie ciężaru. Sprawdź P, starts i mu.
  M_s:
    title: {en: Torque in the thread when raising, pl: Moment na gwincie przy podnoszeniu}
    formula: 0.5 * d_s * Q * tan(gamma + rho)
    unit: N*m
  M_lower:
    title: {en: Torque in the thread when lowering, pl: Moment na gwincie przy opuszczaniu}
    description:
      en: Negative when it takes torque to lower the load, positive when the load drives the screw.
      pl: Ujemny, gdy opuszczanie wymaga przyłożenia momentu; dodatni, gdy obciążenie samo obraca śrubę.
    formula: 0.5 * d_s * Q * tan(gamma - rho)
    unit: N*m
  M_t:
    title: {en: Torque of friction at the collar, pl: Moment tarcia na powierzchni oporowej}
    formula: 0.5 * Q * mu_t * d_t
    unit: N*m
  M_c:
    title: {en: Total torque to raise the load, pl: Całkowity moment przy podnoszeniu}
    formula: M_s + M_t
    unit: N*m
  eta:
    title: {en: Efficiency of the thread, pl: Sprawność gwintu}
    formula: tan(gamma) / tan(gamma + rho)
  eta_back:
    title: {en: Efficiency when the load drives the screw, pl: Sprawność przy napędzie od obciążenia}
    when: gamma > rho
    formula: tan(gamma - rho) / tan(gamma)
  M:
    title: {en: Torque carried by the core, pl: Moment skręcający rdzeń}
    formula: M_s if torsion == "thread" else M_t if torsion == "collar" else M_c
    unit: N*m
    replaces: true
checks:
  self_locking:
    title: {en: Self-locking of the thread, pl: Samohamowność gwintu}
    when: must_self_lock
    require: gamma < rho
    adjust: [thread, mu]
  huber:
    title: {en: Strength of the core under load and torque, pl: Wytrzymałość złożona rdzenia}
    require: sigma_z <= k_c
    adjust: [thread, Q]
plots:
  - title: {en: Efficiency of the thread against lead angle, pl: Sprawność gwintu w funkcji kąta wzniosu}
    curve:
      vary: P
      from: pi * d_s * tan(0.2 deg) / starts
      to: max(pi * d_s * tan(30 deg) / starts, P)
      x: gamma
      y: eta
      also:
        - title: {en: Driven by the load, pl: Przy napędzie od obciążenia}
          formula: eta_back
examples:
  - name: Classroom jack screw
    inputs: {Q: 7 kN, thread: M12, d3: 10.106 mm, D1: 10.2 mm, mu: 0.1, k_c: 140 MPa}
    expect: {gamma: 2.873 deg, rho: 6.587 deg, M_s: 6.473 N*m, sigma_z: 103.3 MPa, self_locking: pass, huber: pass}
  - name: Both torques in the core
    inputs: {Q: 40 kN, thread: Tr48x6LH, mu: 0.1, material: C45, mu_t: 0.12, d_t: 40 mm, torsion: both}
    expect: {M_lower: -54.74 N*m, M_t: 96.00 N*m, M_c: 228.0 N*m, eta: 0.2895, sigma_z: 42.06 MPa, huber: pass}
  - name: Press screw twisted by its pad
    inputs: {Q: 20 kN, thread: Tr24x5, mu: 0.1, material: C45, mu_t: 0.15, d_t: 30 mm, torsion: collar}
    expect: {M: 45.00 N*m, tau: 36.20 MPa, sigma_z: 97.30 MPa, huber: pass}
  # M_s = 0.5 · 21.5 · 30 · tan(4.234° + 5.911°) = 57.70 N·m and M_t = 0.5 · 30 · 0.15 · 60 = 135 N·m.
  # The core has σ = 30000 / 268.8 = 111.6 MPa and a torsional modulus of 1243.2 mm³.
  - name: A collar counts unless the case says otherwise  # τ = 155.0 MPa
    inputs: &press {Q: 30 kN, thread: Tr24x5, mu: 0.1, material: C45, mu_t: 0.15, d_t: 60 mm}
    expect: {torsion: both, M: 192.7 N*m, sigma_z: 290.7 MPa, huber: fail}
  - name: The same screw with its handle at the collar  # τ = 46.41 MPa
    inputs: {<<: *press, torsion: thread}
    expect: {M: 57.70 N*m, sigma_z: 137.5 MPa, huber: pass}
  - name: Two starts run back
    inputs: {Q: 20 kN, thread: Tr40x14(P7), mu: 0.08, k_c: 170 MPa}
    expect: {gamma: 6.961 deg, M_lower: 14.19 N*m, eta_back: 0.3184, self_locking: fail, huber: pass}
  - name: Core too thin
    inputs: {Q: 20 kN, thread: Tr16x4, mu: 0.12, material: C45}
    expect: {sigma_z: 261.4 MPa, huber: fail}
  - name: Square thread by its numbers
    inputs: {Q: 6.4 kN, d: 32 mm, D1: 28 mm, d3: 28 mm, P: 4 mm, alpha_r: 0 deg, mu: 0.08, k_c: 140 MPa}
    expect: {rho: 4.574 deg, M_s: 11.79 N*m, sigma_z: 11.42 MPa, self_locking: pass}
  - name: No friction, held by a brake
    inputs: {Q: 20 kN, thread: Tr24x5, mu: 0, k_c: 170 MPa, must_self_lock: false}
    expect: {M_s: 15.92 N*m, eta: 1.000, self_locking: skipped, huber: pass}
  - name: Too steep to turn
    inputs: {Q: 1 kN, thread: Tr20x4, starts: 20, mu: 0.9, k_c: 170 MPa, must_self_lock: false}
    expect: {huber: error}
  - name: Collar without its diameter
    inputs: {Q: 20 kN, thread: Tr24x5, mu: 0.1, k_c: 170 MPa, mu_t: 0.15}
    expect: {huber: error}
  - name: Mean diameter outside the thread
    inputs: {Q: 20 kN, thread: Tr40x14(P7), d_s: 63.5 mm, mu: 0.08, k_c: 170 MPa}
    expect: {self_locking: error}
