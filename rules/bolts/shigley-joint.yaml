format: 1
id: shigley-joint
version: 1.0.0
title: {en: Preloaded bolt in tension after Shigley, pl: Śruba napięta wstępnie i rozciągana według Shigleya}
source:
  en: >-
    The tension joint of Shigley's Mechanical Engineering Design, with cones of 30° and Goodman's line, second-hand from
    the public programs Cruncha and me-toolbox and a course's calculator. The book itself was not consulted. The form
    of the cones that splits no layer is our own.
  pl: >-
    Złącze rozciągane z podręcznika Shigley's Mechanical Engineering Design, ze stożkami 30° i prostą Goodmana, z drugiej
    ręki, za ogólnodostępnymi programami Cruncha i me-toolbox oraz kalkulatorem uczelnianym. Z samej książki nie
    korzystano. Postać wzoru na stożki, która nie dzieli żadnej warstwy, jest nasza własna.
use: [fastening-thread@1.0.0]
assumes:
  - en: Covered are the stiffnesses, the proof load, overload, separation and fatigue of one bolt under an axial load
    pl: Obliczenia obejmują sztywności, obciążenie próbne, przeciążenie, rozwarcie styku i zmęczenie jednej śruby obciążonej osiowo
  - en: The load enters under the head and nut, so C is several times the load factor of VDI 2230
    pl: Obciążenie działa pod łbem i nakrętką, więc C jest kilka razy większe od współczynnika obciążenia według VDI 2230
  - en: The preload is exactly F_i and stays so, the thread is rolled, and the parts are wider than the cones
    pl: Napięcie wstępne wynosi dokładnie F_i i się nie zmienia, gwint jest walcowany, a części są szersze od stożków
not_covered:
  - en: Scatter and loss of preload, the torsion of tightening, pressure under the head, and slip (vdi2230-joint)
    pl: Rozrzut i spadek napięcia, skręcanie przy dokręcaniu, naciski pod łbem i poślizg (vdi2230-joint)
  - en: Stripping of a tapped part or of a nut that the bolt does not fill (thread-stripping), parts narrower than the cones, gaskets, and cut threads
    pl: Ścięcie gwintu w otworze lub w nakrętce, której śruba nie wypełnia (thread-stripping), części węższe od stożków, uszczelki i gwinty nacinane
sketch: shigley-joint.svg

inputs:
  P_max:
    title: {en: Largest working load, pl: Największe obciążenie robocze}
    description: {en: On this bolt., pl: Przypadające na tę śrubę.}
    unit: kN
    min: 0
    default: 0 kN
    assumed: {en: No working load, pl: Brak obciążenia roboczego}
  P_min:
    title: {en: Least working load, pl: Najmniejsze obciążenie robocze}
    description:
      en: The least of the whole cycle, whatever load case it falls in. For a steady load give P_max again.
      pl: Najmniejsze w całym cyklu, niezależnie od przypadku obciążenia. Dla obciążenia stałego powtórz P_max.
    unit: kN
    min: 0
    max: P_max
    default: P_max
  t:
    title: {en: Thickness of each clamped layer, pl: Grubości ściskanych warstw}
    description: {en: In order from the head. A washer is a layer., pl: Kolejno od łba. Podkładka też jest warstwą.}
    unit: mm
    above: 0
    list: plates
  E: {title: {en: Modulus of each layer, pl: Moduły Younga warstw}, unit: GPa, above: 0, list: plates}
  t_tap:
    title: {en: Thickness of the tapped part, pl: Grubość części gwintowanej}
    description: {en: For a cap screw; 0 mm with a nut., pl: Dla śruby wkręcanej; 0 mm przy nakrętce.}
    unit: mm
    min: 0
    default: 0 mm
  E_tap: {title: {en: Modulus of the tapped part, pl: Moduł Younga części gwintowanej}, unit: GPa, above: 0}
  grade: {title: {en: Grade or property class, pl: Klasa własności śruby}, table: bolt-grades@1.0.0}
  S_p:
    title: {en: Proof strength, pl: Naprężenie próbne}
    description:
      en: For a stainless bolt ask its maker; 0.85 of the yield strength is a common estimate.
      pl: Dla śruby nierdzewnej zapytaj producenta; zwykle szacuje się je na 0,85 granicy plastyczności.
    unit: MPa
    above: 0
    default: grade.S_p if d <= grade.d_step else grade.S_p_large
  S_ut:
    title: {en: Tensile strength, pl: Wytrzymałość na rozciąganie}
    unit: MPa
    above: S_p
    default: grade.S_ut if d <= grade.d_step else grade.S_ut_large
  S_e:
    title: {en: Endurance strength, pl: Granica zmęczenia}
    description: {en: Fully corrected for the thread's notch., pl: Z uwzględnieniem karbu gwintu.}
    unit: MPa
    above: 0
    below: S_ut
    default: grade.S_e if d < grade.d_step else grade.S_e_large  # that of 8.8 starts at M16 itself
  E_b: {title: {en: Modulus of the bolt, pl: Moduł Younga śruby}, unit: GPa, above: 0, default: grade.E if given(grade) else 207 GPa}
  A_t:
    title: {en: Tensile stress area, pl: Pole przekroju czynnego}
    unit: mm^2
    above: 0
    default: pi / 4 * (d - 0.9743 * P)^2 if unified else A_s
    also_value: true
  L: {title: {en: Length of the bolt under the head, pl: Długość śruby pod łbem}, unit: mm, above: 0}
  L_T:
    title: {en: Length of its thread, pl: Długość gwintu śruby}
    description: {en: By default that of a standard hexagon bolt., pl: Domyślnie jak w znormalizowanej śrubie z łbem sześciokątnym.}
    unit: mm
    above: 0
    default: 2 * d + ((0.25 in if L <= 6 in else 0.5 in) if unified else 6 mm if L <= 125 mm else 12 mm if L <= 200 mm else 25 mm)
    also_value: true
  l_d:
    title: {en: Length of the plain shank, pl: Długość trzpienia bez gwintu}
    unit: mm
    min: 0
    max: l_p
    guard:
      en: The plain shank must end within the clamped layers, or the bolt cannot be tightened. Choose a shorter bolt or a longer thread.
      pl: Trzpień bez gwintu musi kończyć się w ściskanych warstwach, inaczej śruby nie da się dokręcić. Wybierz krótszą śrubę albo dłuższy gwint.
    default: max(L - L_T, 0 mm)
    also_value: true
  D_0:
    title: {en: Diameter of the bearing face, pl: Średnica powierzchni oporowej}
    unit: mm
    above: d
    default: 1.5 * d
  k_i:
    title: {en: Preload over proof load, pl: Stosunek napięcia wstępnego do obciążenia próbnego}
    description: {en: "0.75 for a joint that is taken apart, 0.9 for a permanent one.", pl: "0,75 dla złącza rozbieranego, 0,9 dla trwałego."}
    above: 0
    below: 1
    default: 0.75
  F_i:
    title: {en: Preload, pl: Napięcie wstępne}
    unit: kN
    above: 0
    below: F_p
    guard:
      en: The preload must be above zero and below the proof load F_p. Lower F_i, or choose a larger or stronger bolt.
      pl: Napięcie wstępne musi być dodatnie i mniejsze od obciążenia próbnego F_p. Zmniejsz F_i albo wybierz większą lub mocniejszą śrubę.
    default: k_i * F_p
    also_value: true
  K: {title: {en: Torque factor, pl: Współczynnik momentu dokręcania}, above: 0, below: 1, default: 0.2}
  n_d:
    title: {en: Design factor, pl: Wymagany współczynnik bezpieczeństwa}
    description: {en: "Against overload, separation and fatigue.", pl: "Na przeciążenie, rozwarcie styku i zmęczenie."}
    min: 1
    default: 1
    assumed: {en: "No margin against overload, separation or fatigue", pl: "Bez zapasu na przeciążenie, rozwarcie styku i zmęczenie"}

values:
  grade_exists:
    title: {en: The grade is listed for this size, pl: Klasę podano dla tej wielkości}
    when: given(grade)
    formula: grade.d_from <= d <= grade.d_to
    guard:
      en: The table has no strengths for this grade in this size. Choose another, or leave grade out and give S_p, S_ut and S_e.
      pl: Tablica nie ma wytrzymałości tej klasy w tej wielkości. Wybierz inną albo pomiń grade i podaj S_p, S_ut i S_e.
  l_p: {title: {en: Thickness of the clamped layers, pl: Łączna grubość ściskanych warstw}, formula: sum(t), unit: mm}
  t_e: {title: {en: Depth of the tapped part that counts, pl: Czynna grubość części gwintowanej}, formula: "min(t_tap, d) / 2", unit: mm}
  l: {title: {en: Grip, pl: Długość zaciskowa}, formula: l_p + t_e, unit: mm}
  long_enough:
    title: {en: The bolt is longer than its grip, pl: Śruba jest dłuższa od długości zaciskowej}
    when: given(L)
    formula: L > l
    guard:
      en: The bolt L is too short to reach its nut or to hold in the tapped part. Choose a longer one.
      pl: Śruba o długości L nie sięga nakrętki albo nie trzyma w części gwintowanej. Wybierz dłuższą.
  m:
    title: {en: Length left for the nut or screwed in, pl: Długość pozostająca na nakrętkę lub wkręcona}
    when: &end_known given(L) or t_tap > 0
    formula: (min(L - l_p, t_tap) if t_tap > 0 else L - l_p) if given(L) else t_tap
    unit: mm
  l_t: {title: {en: Thread within the grip, pl: Długość gwintu w długości zaciskowej}, formula: l - l_d, unit: mm}
  k_b: {title: {en: Stiffness of the bolt, pl: Sztywność śruby}, formula: E_b / (l_d / (pi * d^2 / 4) + l_t / A_t), unit: kN/mm}
  t_l:
    title: {en: "Layers, with the tapped part last", pl: "Warstwy, z częścią gwintowaną na końcu"}
    description: {en: With a nut the last has no thickness., pl: Przy nakrętce ostatnia ma zerową grubość.}
    formula: join(t, t_e)
    unit: mm
    list: layers
  E_l: {title: {en: Their moduli, pl: Ich moduły Younga}, formula: "join(E, E_tap if t_tap > 0 else E_b)", unit: GPa, list: layers}
  z_1: {title: {en: Depth at which a layer ends, pl: Głębokość końca warstwy}, formula: cumsum(t_l), unit: mm}
  z_0: {title: {en: Depth at which it starts, pl: Głębokość początku warstwy}, formula: z_1 - t_l, unit: mm}
  D_a:
    title: {en: The head's cone at its start, pl: Stożek od łba na początku warstwy}
    formula: D_0 + 2 * min(z_0, l / 2) * tan(30 deg)
    unit: mm
  D_b:
    title: {en: The head's cone at its end, pl: Stożek od łba na końcu warstwy}
    formula: D_0 + 2 * min(z_1, l / 2) * tan(30 deg)
    unit: mm
  D_c:
    title: {en: The nut's cone at its end, pl: Stożek od nakrętki na końcu warstwy}
    formula: D_0 + 2 * min(l - z_1, l / 2) * tan(30 deg)
    unit: mm
  D_d:
    title: {en: The nut's cone at its start, pl: Stożek od nakrętki na początku warstwy}
    formula: D_0 + 2 * min(l - z_0, l / 2) * tan(30 deg)
    unit: mm
  delta:
    title: {en: Resilience of each layer, pl: Podatności warstw}
    formula: >-
      (ln((D_b - d) * (D_a + d) / ((D_b + d) * (D_a - d))) + ln((D_d - d) * (D_c + d) / ((D_d + d) * (D_c - d))))
      / (pi * E_l * d * tan(30 deg))
    unit: um/kN
  k_m: {title: {en: Stiffness of the clamped parts, pl: Sztywność części ściskanych}, formula: 1 / sum(delta), unit: kN/mm}
  C: {title: {en: Share of the load that reaches the bolt, pl: Współczynnik obciążenia śruby}, formula: k_b / (k_b + k_m)}
  F_p: {title: {en: Proof load, pl: Obciążenie próbne}, formula: S_p * A_t, unit: kN}
  T: {title: {en: Tightening torque, pl: Moment dokręcania}, formula: K * F_i * d, unit: N*m}
  F_b: {title: {en: Largest force in the bolt, pl: Największa siła w śrubie}, formula: F_i + C * P_max, unit: kN}
  F_m: {title: {en: Clamp that remains, pl: Zacisk resztkowy}, formula: F_i - (1 - C) * P_max, unit: kN}
  n_p: {title: {en: Safety against the proof load, pl: Współczynnik bezpieczeństwa względem obciążenia próbnego}, formula: F_p / F_b}
  n_L:
    title: {en: Safety against overload, pl: Współczynnik bezpieczeństwa na przeciążenie}
    when: P_max > 0
    formula: (F_p - F_i) / (C * P_max)
  n_0:
    title: {en: Safety against separation, pl: Współczynnik bezpieczeństwa na rozwarcie styku}
    when: P_max > 0
    formula: F_i / ((1 - C) * P_max)
  sigma_i: {title: {en: Stress from the preload, pl: Naprężenia od napięcia wstępnego}, formula: F_i / A_t, unit: MPa}
  sigma_a: {title: {en: Amplitude of stress, pl: Amplituda naprężeń}, formula: C * (P_max - P_min) / (2 * A_t), unit: MPa}
  sigma_m: {title: {en: Mean stress, pl: Naprężenia średnie}, formula: sigma_i + C * (P_max + P_min) / (2 * A_t), unit: MPa}
  n_f:
    title: {en: Safety against fatigue, pl: Zmęczeniowy współczynnik bezpieczeństwa}
    description: {en: "To Goodman's line, from the point of preload.", pl: "Względem prostej Goodmana, od punktu napięcia wstępnego."}
    when: &varies not P_min >= P_max
    formula: (1 - sigma_i / S_ut) / (sigma_a / S_e + (sigma_m - sigma_i) / S_ut)
  P_u:
    title: {en: Load that is taken as steady for want of P_min, pl: Obciążenie przyjęte za stałe z braku P_min}
    when: P_max > 0
    formula: 0 kN if given(P_min) else P_max
    unit: kN

checks:
  proof:
    title: {en: The bolt stays below its proof load, pl: Siła w śrubie nie przekracza obciążenia próbnego}
    description:
      en: n_p cannot exceed 1/k_i, so the design factor is not asked of it.
      pl: n_p nie może przekroczyć 1/k_i, więc nie wymaga się od niego współczynnika n_d.
    require: n_p >= 1
    adjust: [thread, grade, k_i, P_max]
  load:
    title: {en: Overload, pl: Przeciążenie}
    when: P_max > 0
    require: n_L >= n_d
    adjust: [thread, grade, k_i, P_max]
  separation:
    title: {en: The joint stays closed, pl: Styk się nie rozwiera}
    when: P_max > 0
    require: n_0 >= n_d
    adjust: [thread, grade, k_i, P_max]
  fatigue:
    title: {en: Fatigue of the bolt, pl: Wytrzymałość zmęczeniowa śruby}
    when: *varies
    require: n_f >= n_d
    adjust: [thread, grade, P_max]
  cycle_given:
    title: {en: "P_min is given, so fatigue is not overlooked", pl: "Podano P_min, więc nie pominięto zmęczenia"}
    description:
      en: >-
        Without P_min, each load case and each point of a range counts as a steady load, and fatigue is not checked.
        Give P_min: 0 N if the load comes and goes, or P_max again if it is steady.
      pl: >-
        Bez P_min każdy przypadek obciążenia i każdy punkt przedziału liczy się jako obciążenie stałe, bez sprawdzenia
        zmęczenia. Podaj P_min: 0 N dla obciążenia odzerowo tętniącego albo powtórz P_max dla stałego.
    when: P_max > 0
    require: P_u <= 0 kN
    severity: warning
  engagement:
    title: {en: The bolt fills its nut or reaches into the tapped part, pl: Śruba wypełnia nakrętkę lub sięga w głąb otworu}
    description:
      en: >-
        A full nut is at least 0.8 d high, a figure from memory. Choose a longer bolt or a thicker tapped part. A soft
        tapped part needs more, which thread-stripping works out.
      pl: >-
        Nakrętka zwykła ma wysokość co najmniej 0,8 d (wartość z pamięci). Wybierz dłuższą śrubę lub grubszą część
        gwintowaną. Miękki materiał wymaga większej długości, którą oblicza thread-stripping.
    when: *end_known
    require: m >= 0.8 * d
    severity: warning
    adjust: [L, t_tap]

plots:
  - title: {en: Joint diagram, pl: Wykres pracy złącza}
    diagram:
      label: f
      panels:
        - label: F
          lines:
            - {title: {en: Bolt, pl: Śruba}, x: [0 mm, F_b / k_b], y: [0 kN, F_b], colour: black}
            - {title: {en: Clamped parts, pl: Części ściskane}, x: [F_i / k_b, F_i / k_b + F_i / k_m], y: [F_i, 0 kN], colour: blue}
            - {title: {en: Proof load, pl: Obciążenie próbne}, x: [0 mm, F_i / k_b + F_i / k_m], y: F_p, colour: red, dashed: true}
          marks:
            - {x: F_i / k_b, y: F_i, value: F_i}
            - {shape: span, x: F_b / k_b, y: [F_m, F_b], value: P_max, when: P_max > 0}
            - {x: F_b / k_b, y: F_m, value: F_m, when: P_max > 0}

# The figures are from tests/rules/joints_by_hand.py, which integrates the cones slice by slice.
examples:
  - name: The book's example 8-4, a cast-iron vessel
    inputs: &vessel {thread: 5/8-11 UNC, grade: SAE 5, t: 1.5 in, E: 14000 ksi, E_b: 30000 ksi, L: 2.25 in, P_max: 6000 lbf}
    expect: {A_t: 145.8 mm^2, l_d: 19.05 mm, k_b: 911.6 kN/mm, k_m: 1568 kN/mm, C: 0.3677, n_p: 1.156, n_L: 2.177, n_0: 3.798,
             T: 203.5 N*m, proof: pass, load: pass, separation: pass, fatigue: skipped, cycle_given: warn, engagement: pass}
  - {name: The same said to be steady, inputs: {<<: *vessel, P_min: 6000 lbf}, expect: {fatigue: skipped, cycle_given: pass}}
  - name: The book's example 8-5, a cap screw with a washer
    inputs: {thread: 5/8-11 UNC, grade: SAE 5, t: [0.0625 in, 0.625 in], E: 30000 ksi, E_b: 30000 ksi, l_d: 0 mm,
             t_tap: 0.625 in, E_tap: 16000 ksi, P_max: 5000 lbf, P_min: 0 N}
    expect: {l: 25.40 mm, k_m: 3048 kN/mm, C: 0.2803, n_L: 3.426, n_0: 4.004, n_f: 2.434, fatigue: pass, engagement: pass}
  - name: M12 through steel and aluminium
    inputs: &m12 {thread: M12, grade: 10.9, t: [20 mm, 25 mm], E: [207 GPa, 71 GPa], L: 60 mm, P_max: 15 kN, P_min: 5 kN}
    expect: {l_d: 30.0 mm, k_b: 467.0 kN/mm, k_m: 1075 kN/mm, F_i: 52.46 kN, n_f: 2.760, fatigue: pass}
  - name: The same overloaded
    inputs: {<<: *m12, P_max: 90 kN, P_min: 0 kN}
    expect: {n_p: 0.8775, n_L: 0.6417, n_0: 0.8359, n_f: 0.3480, proof: fail, load: fail, separation: fail, fatigue: fail}
  - name: A large 8.8 with a design factor
    inputs: {thread: M20, grade: 8.8, t: [60 mm, 60 mm], E: [205 GPa, 110 GPa], L: 150 mm, P_max: 60 kN, P_min: 0 kN, n_d: 2.2}
    expect: {S_p: 600 MPa, L_T: 52.0 mm, n_0: 2.273, n_f: 2.168, proof: pass, separation: pass, fatigue: fail}
  - name: A long permanent joint with no load
    inputs: {thread: M20, S_p: 600 MPa, t: 190 mm, E: 207 GPa, L: 220 mm, k_i: 0.9}
    expect: {L_T: 65.0 mm, C: 0.1027, n_p: 1.111, proof: pass, load: skipped, separation: skipped}
  - name: A large, long SAE 5
    inputs: {thread: 1 1/4-7 UNC, grade: SAE 5, t: 6 in, E: 207 GPa, L: 8 in, P_max: 20000 lbf, P_min: 0 N}
    expect: {L_T: 76.2 mm, F_i: 239.25 kN, n_f: 3.940}
  - {name: A small 8.8 has no endurance strength, inputs: {<<: *m12, grade: 8.8}, expect: {S_p: 580 MPa, proof: pass, fatigue: error}}
  - {name: A stainless bolt has no proof strength, inputs: {<<: *m12, grade: A2-70}, expect: {proof: error}}
  - {name: A grade that is not made so large, inputs: {<<: *m12, thread: M20, grade: 9.8}, expect: {proof: error}}
  - {name: The shank reaches the nut, inputs: {<<: *m12, L: 80 mm}, expect: {proof: error}}
  - {name: No room for the nut, inputs: {<<: *m12, L: 50 mm}, expect: {m: 5 mm, proof: pass, engagement: warn}}  # 50 − 45 < 9.6
  - {name: A thin tapped part, inputs: {<<: *m12, t_tap: 2 mm, E_tap: 70 GPa}, expect: {m: 2 mm, engagement: warn}}
  - {name: The bolt is too short, inputs: {<<: *m12, L: 45 mm}, expect: {proof: error}}
  - {name: Preloaded past the proof load, inputs: {<<: *vessel, F_i: 90 kN}, expect: {load: error}}
  - {name: The least load above the largest, inputs: {<<: *m12, P_min: 20 kN}, expect: {fatigue: error}}
