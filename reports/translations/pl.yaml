decimal_mark: ","
separator: ";"
functions:
  {tan: tg, cot: ctg, tanh: tgh, sign: sgn, round: zaokr., cumsum: suma narast., previous: poprz., next: nast.,
   at_max: przy maks., at_min: przy min., join: złącz, sort: sortuj, subdivide: podziel, index: nr, spacing: rozstaw, overlap: pokrycie,
   asin: arcsin, acos: arccos, atan: arctg, atan2: arctg2, log10: lg, mean: średnia, count: liczba,
   stdev: odch. std., distinct: różnych, student_t: t Studenta, given: podano}
units:
  {deg: °, degC: °C, degF: °F, delta_degC: Δ°C, delta_degF: Δ°F, um: µm, turn: obr, Mrev: mln obr, year: rok, rpm: obr/min, metric_horsepower: KM, kgf: kG}
# What list, show and new say.
manual:
  rule_sets: Zestawy reguł
  blocks: Elementy składowe, dla piszących zestawy reguł
  tables: Tablice
  next: "designcheck show ID              objaśnia jeden z nich\ndesigncheck new ID -o case.yaml  zapisuje plik danych do wypełnienia"
  reference: Katalog reguł
  generated: Wygenerowany z plików reguł poleceniem `designcheck list --format markdown`. Wielkości przejęte z innego zestawu podano pod jego nagłówkiem.
  version: wersja
  checks: Warunki
  needed: Dane wymagane
  optional: Dane opcjonalne
  inputs: Dane
  values: Wielkości obliczane
  guards: Zakres ważności metody
  columns: Kolumny
  rows: Wiersze
  cautions: Uwagi
  corrects: Poprawia wersje
  assumes_that: "co oznacza: {0}"
  records_hint: "Jeden rekord na każdą pozycję: skopiuj wiersze od myślnika. Albo podaj tabelę: {0}: pozycje.csv"
  aliases: Inne oznaczenia
  series: Szeregi, dla find
  templates: Wymiary spoza listy można zapisać jako
  off_list: "spoza listy: obliczony z oznaczenia"
  meaning: Znaczenie
  detail: Szczegóły
  source: Źródło
  uses: Korzysta z
  assumes: Założenia
  not_covered: Nie obejmuje
  sketch: Szkic z oznaczeniami
  file: Plik
  digest: Skrót
  to_start: Nowy plik danych
  to_see_row: Wartości jednego wiersza
  row_of: "wiersz tablicy {0}"
  list: lista
  integer: liczba całkowita
  number: liczba
  min: "co najmniej {0}"
  above: "powyżej {0}"
  max: "co najwyżej {0}"
  below: "poniżej {0}"
  default: "domyślnie {0}"
  when: "gdy {0}"
  warning: tylko ostrzeżenie
  or: lub
  how: "Wypełnij puste pola: po dwukropku spacja, liczba i jednostka. Potem uruchom:"
  formulas: "Wzory oraz to, czego nie obejmują:"
  this_file: TEN_PLIK
  title_block: do tabliczki raportu
  fill_in: WYPEŁNIJ
  zeros: "TE DANE SĄ ZEREM, DOPÓKI ICH NIE PODASZ. Usuń # przed każdym obciążeniem, które działa"
  assumed: "PRZYJĘTE JAK PONIŻEJ. Aby zmienić, usuń # przed nazwą"
  extra: "TYLKO GDY DOTYCZĄ. Aby podać, usuń # przed nazwą"
  derived: Z TABLIC LUB OBLICZANE. Podaj tylko, aby użyć własnej wartości
  example: "Na przykład: {0}"
  example_row: "Na przykład: {0}   (pełna lista: {1})"
  in_unit: "Z jednostką, np. {0}."
  otherwise: "Gdy pominięte: {0}"
  one_of: "Wpisz {0}."
  switches_on: "Podanie jej włącza warunek {0}."
  draft_name: Kolumny, z których powstaje nazwa przypadku obciążenia.
  draft_headings: "Plik zawiera: {0}"
  draft_columns: Przy każdym obciążeniu wpisz nagłówek albo wzór, np. = -FZ, i usuń je z sekcji inputs powyżej.
  draft_axes: "SPRAWDŹ OSIE I ZNAKI: nagłówki dopasowano wyłącznie według pisowni."
  draft_units: Plik nie podaje jednoznacznie jednostek tych kolumn. Wpisz użyte w programie, np. kN.
  draft_ignore: Każdą z tych kolumn, o ile nie ma samych zer, wpisz pod columns albo tutaj, gdy nie działa na ten element.
  draft_filters: Wiersze do zachowania i do pominięcia; * zastępuje dowolny tekst.
  draft_fill_down: "Jeśli pusta komórka powtarza wartość z góry:"
  draft_envelope: Wiersze Max i Min o tej samej nazwie są sprawdzane dla najniekorzystniejszego zestawienia obciążeń.
  written: "Zapisano {0}. Wypełnij puste pola, a potem uruchom: {1}"
  init_wrote: "Zapisano {0}"
  init_kept: "Pozostawiono istniejący plik {0}"
  init_setting: "Aby edytor podpowiadał, dopisz w pliku {0}: {1}"
  init_job: "Plik {0} nie sprawdza konstrukcji. Skopiuj do niego zadanie z docs/ci.md."
  init_address: "W pliku {0} wpisz adres i tag swojej kopii programu designcheck zamiast {1}"
  init_astray: "Sprawdzany jest tylko folder cases. Przenieś do niego te pliki z danymi: {0}"
  init_next: "W folderze projektu uruchom „designcheck check cases”. Po dodaniu konstrukcji uruchom „designcheck lock”."
# The page that `designcheck serve` opens.
workbench:
  serving: Warsztat działa pod powyższym adresem. Ctrl+C go zamyka.
  other_language: English
  cases: Konstrukcje
  new_design: Nowa konstrukcja
  no_cases: W tym folderze nie ma jeszcze żadnej konstrukcji.
  case_pass: Spełnia
  case_fail: Nie spełnia
  case_waived: Odstępstwo
  case_error: Niesprawdzona
  what_to_check: Co chcesz sprawdzić?
  search: "Szukaj: śruba, spoina, wyboczenie…"
  nothing_found: Żaden zestaw reguł nie zawiera tych słów. Wpisz ich mniej.
  subject_own: Reguły tego projektu
  subject_bolts: Połączenia śrubowe
  subject_practice: Normy i praktyka
  subject_screws: Śruby i gwinty
  subject_shafts: Wały, piasty i łożyska
  subject_shear: Sworznie, nity i śruby pasowane
  subject_welds: Połączenia spawane
  undo: Cofnij
  redo: Ponów
  discard: Odrzuć
  save: Zapisz
  cancel: Anuluj
  saved: zapisano
  unsaved: nie zapisano
  download: Pobierz
  download_unsaved: Raport obejmie dane widoczne na stronie, jeszcze niezapisane.
  format_pdf: PDF do podpisu
  format_html: Strona WWW
  format_markdown: Markdown
  format_docx: Word
  format_xlsx: Excel
  format_csv: Tabela przypadków obciążenia
  format_json: JSON dla programów
  format_junit: JUnit dla CI
  format_sarif: SARIF dla CI
  form: Formularz
  text: Tekst
  general: Dane wspólne
  report: Pełny raport
  title: Tytuł
  description: Opis
  decimal: Znak dziesiętny
  decimal_hint: Potrzebny tylko do rozstrzygnięcia zapisu takiego jak 1,250.
  decimal_comma: 1,250 to jeden i ćwierć
  decimal_point: 1.250 to jeden i ćwierć
  section_parameters: Parametry
  section_title_block: Tabliczka raportu
  section_fill_in: Dane wymagane
  section_zeros: Równe zeru, dopóki ich nie podasz
  section_assumed: Przyjęte domyślnie
  section_extra: Tylko gdy dotyczą
  section_derived: Z tablic lub obliczane
  given_of: podano {given} z {all}
  for_example: np. {sample}
  fill_example: Wypełnij przykładem
  from_table: z tablicy
  from_assumption: przyjęto; może być po stronie niebezpiecznej
  from_load_table: z tabeli przypadków obciążenia
  leave_out: Pomiń
  in_text: Edytuj w tekście
  find: Dobierz
  find_hint: Dobierz za mnie
  stop_finding: Podam ręcznie
  keep_found: Zachowaj tę wartość
  goal: cel
  goal_min: najmniejsza możliwa
  goal_max: największa możliwa
  in_steps: z krokiem
  among: spośród
  nothing_passes: żadna wartość nie spełnia warunków
  type_to_narrow: Jest ich więcej. Pisz dalej, aby zawęzić listę.
  load_case_name: Nazwa
  cell: "{column}, wiersz {row}"
  remove_row: Usuń wiersz {row}
  add_column: Dodaj kolumnę…
  grid_hint: Pisz w ostatnim wierszu, aby dodać nowy, albo wklej dane z arkusza.
  same_for_all: Jednakowe dla wszystkich pozycji
  table_file: Z pliku CSV lub xlsx w projekcie
  edited_as_text: Zapisane w tekście pliku
  no_rules: Nie ma formularza, ponieważ nie udało się wczytać zestawu reguł.
  no_form: Nie ma formularza, ponieważ tekstu pliku nie da się odczytać.
  checking: Sprawdzanie…
  no_verdict: Brak wyniku
  unfinished: Jeszcze nie sprawdzono
  other_fail: "Inna konstrukcja w tym pliku nie spełnia warunków:"
  other_error: "Innej konstrukcji w tym pliku nie udało się sprawdzić:"
  unfinished_hint: Wynik pojawi się, gdy tylko podasz potrzebne dane.
  still_needed: "Do podania:"
  show: Pokaż
  line: Linia {line}
  apply: Wpisz tę wartość do danych
  apply_yourself: Ta dana pochodzi ze wzoru, zakresu, tabeli lub doboru, więc zmień ją u źródła.
  save_as: Zapisz nową konstrukcję
  file_name: Nazwa pliku w folderze {folder}
  not_saved: Pliku nie zapisano
  save_utf8: Zapisz w UTF-8
  conflict: Plik na dysku został zmieniony
  conflict_hint: Masz niezapisane zmiany. Linie ze znakiem − pochodzą z pliku, a ze znakiem + są Twoje. Jeśli zachowasz swoje, następny zapis zastąpi zawartość pliku.
  conflict_gone: Usunięto go lub zmieniono jego nazwę. Zapis utworzy go na nowo.
  take_file: Wczytaj wersję z pliku
  keep_mine: Zachowaj moją wersję
  cannot_open: Nie można tego otworzyć
  stopped: Warsztat nie odpowiada. Uruchom ponownie designcheck serve i otwórz podany adres; dane wpisane wcześniej są zachowane.
  edit_as_text: Formularz nie może tego zmienić bez naruszenia innych danych. Zmień to na karcie Tekst.
  load_case_unnamed: Przypadek obciążenia musi mieć nazwę. Aby go usunąć, użyj znaku × na końcu wiersza.
  load_case_twice: Dwa przypadki obciążenia miałyby nazwę {name}. Nadaj każdemu inną.
  paste_too_wide: "Niczego nie wklejono: kolumn jest {pasted}, a miejsca wystarcza na {room}. Najpierw dodaj kolumny albo skopiuj też wiersz nagłówka, np. F [kN]."
  paste_too_long: "Niczego nie wklejono: tabela na stronie mieści {most} wierszy. Zapisz dane w projekcie jako plik CSV lub xlsx i podaj jego nazwę."
  paste_heading: "Niczego nie wklejono: nagłówek „{heading}” nie wskazuje danej z tej tabeli albo się powtarza. Zmień nazwę tej kolumny lub ją pomiń."
  value_shared: "Wspólna wartość {name} dotyczy też pozycji przypadku obciążenia {load_case}, które by ją utraciły. Zmień ją w jej własnym polu albo na karcie Tekst."
  needs_utf8: Kodowanie tego pliku ({encoding}) nie obejmuje niektórych wpisanych znaków. UTF-8 obejmuje wszystkie.
  bad_name: „{name}” nie może być nazwą pliku z danymi. Wpisz np. hak.yaml albo wciagarka/hak.yaml.
  outside: "{name} leży poza otwartym folderem. Uruchom warsztat w folderze, który go zawiera."
  not_a_case: Warsztat otwiera i zapisuje tylko pliki z danymi konstrukcji, a {name} takim nie jest. Plik z danymi zawiera linię rules albo parts.
  no_such_case: Nie ma pliku {name}. Wybierz konstrukcję z listy.
  name_taken: Plik {name} już istnieje i nie został zastąpiony. Wybierz inną nazwę.
  changed_on_disk: Plik {name} zmienił się na dysku i nie został zastąpiony.
  bad_request: Warsztat nie zrozumiał żądania strony. Odśwież ją.
  refused_stranger: Warsztat odpowiada tylko własnym stronom, pod adresem podanym przez designcheck serve.
  refused_token: Otwórz pełny adres podany przez designcheck serve. Przy każdym uruchomieniu jest inny.
  refused_size: To więcej, niż może zawierać plik z danymi. Przenieś przypadki obciążenia do pliku CSV.
words:
  report: Raport z obliczeń sprawdzających
  sheet: Obliczenia sprawdzające
  project: Projekt
  drawing: Rysunek
  revision: Rewizja
  author: Autor
  date: Data
  file: Plik
  case: Konstrukcja
  cases: Konstrukcje
  part: Element
  page: Strona
  on_page: s.
  of: z
  run_pass: Wszystkie konstrukcje spełniają warunki
  run_fail: Nie wszystkie konstrukcje spełniają warunki
  run_error: Nie wszystko udało się sprawdzić
  case_pass: Konstrukcja spełnia warunki
  case_waived: Dopuszczono na podstawie odstępstwa
  case_fail: Konstrukcja nie spełnia warunków
  case_fail_strict: Nie dopuszczono, ponieważ ostrzeżenia traktuje się jak niespełnienie
  case_error: Konstrukcji nie udało się sprawdzić
  case_counts: "Konstrukcje: {all} ({counts})."
  check_counts: "Warunki – {counts}."
  governs: "Warunek decydujący: {title}; wytężenie {utilisation}."
  governs_without_ratio: "Warunek decydujący: {title}."
  in_load_case: w przypadku obciążenia {name}
  step_pass: Warunek spełniony
  step_fail: Warunek niespełniony
  step_warn: Zalecenie niespełnione
  step_waived: Warunek niespełniony, objęty odstępstwem
  step_error: Nie sprawdzono we wszystkich przypadkach obciążenia
  check_pass: Spełniony
  check_fail: Niespełniony
  check_warn: Ostrzeżenie
  check_waived: Odstępstwo
  check_skipped: Nie dotyczy
  check_error: Niesprawdzony
  count_pass: "spełnione: {n}"
  count_fail: "niespełnione: {n}"
  count_warn: "ostrzeżenia: {n}"
  count_waived: "odstępstwa: {n}"
  count_skipped: "nie dotyczy: {n}"
  count_error: "niesprawdzone: {n}"
  summary: Zestawienie warunków
  status: Wynik
  check: Warunek
  condition: Wzór
  comparison: Wartość i granica
  utilisation: Wytężenie
  governing: decyduje
  governing_check: Warunek decydujący
  remedies: Warunek byłby spełniony przy
  utilisation_note: Wytężenie to stosunek wartości obliczonej do dopuszczalnej; kreska na pasku oznacza granicę, czyli 1.
  assumed: Przyjęto wobec braku danych
  at_item: "poz.\_{n}"
  or_more: lub więcej
  or_less: lub mniej
  replaces_check: "Zastępuje warunek {condition} z reguł {rules}."
  sizes: Dobrane wielkości
  for_drawing: Dane do rysunku
  brief_note: To jest karta skrócona. Tok obliczeń, wartości domyślne, założenia i zakres obliczeń podano w pełnym raporcie.
  picture_left_out: Pominięto rysunek, ponieważ nie zainstalowano pakietu Typst.
  chosen: Przyjęto
  exact_limit: Wartość graniczna
  governed_by: Warunek decydujący
  errors: Do poprawienia
  parameters: Parametry
  sketch: Oznaczenia; rysunek bez skali
  inputs: Dane
  symbol: Symbol
  meaning: Wielkość
  value: Wartość
  origin: Pochodzenie
  origin_given: podana
  origin_default: domyślna
  origin_found: dobrana
  origin_nearest_miss: najbliższa; żadna nie spełnia warunków
  origin_table: tablica, {row}
  origin_worked_out: domyślna, obliczona niżej
  origin_load_case: przypadek {name}
  calculation: Obliczenia
  calculation_in: Obliczenia w przypadku obciążenia {name}
  changed_inputs: Dane inne niż w tabeli powyżej
  at: przy
  at_worst_point: w najniekorzystniejszym punkcie
  origin_worst_point: z podanego przedziału
  range_sign: ÷
  nominal: Nominalnie
  nominal_is: nominalnie {value}
  nominal_utilisation: nominalnie {value}
  least: Najmniej
  most: Najwięcej
  spans: Rozrzut wyników w przedziałach danych
  spans_note: Każdej granicy szukano osobno, więc granice z różnych wierszy nie muszą wystąpić jednocześnie.
  further_nominal: Pozostałe wyniki, dla wartości nominalnych
  ranges_note: Każdy warunek sprawdzono w jego najniekorzystniejszym punkcie przedziałów. Punkt ten wyznaczono przez przeszukiwanie, które nie jest dowodem i może pominąć bardzo wąskie maksimum lub okno.
  narrowing: "Warunek jest spełniony dla {name} w przedziale {span}."
  narrowing_in_load_case: "W tym przypadku obciążenia warunek jest spełniony dla {name} w przedziale {span}."
  influence: "{check}: wzrost wytężenia, gdy tylko jedna dana przyjmie najniekorzystniejszą wartość"
  all_together: wszystkie razem
  further: Pozostałe wyniki
  domain: Sprawdzony zakres stosowania metody
  because: "Podstawa:"
  stated: "{title} – {value}"
  is_given: podano {name}
  is_not_given: nie podano {name}
  item: Poz.
  items: Wartości dla poszczególnych pozycji
  items_left_out: Pokazano {shown} z {all} pozycji, początkowe i największe w każdej kolumnie. Wszystkie są w wyniku JSON.
  items_repeated: Pominięto pozycje, które tylko powtarzają poprzednią.
  items_drawn: narysowano {shown} z {all}
  critical_item: "najbardziej wytężona: poz. {n}"
  this_design: Ta konstrukcja
  load_case: Przypadek obciążenia
  load_cases: Przypadki obciążenia
  worst_load_cases: Najniekorzystniejsze przypadki obciążenia
  load_case_counts: "Przypadki obciążenia: {all} ({counts})."
  worst_load_case: Najniekorzystniejszy przypadek
  line: Wiersz
  worksheet: Arkusz
  on_line: "wiersz\_{line}"
  on_sheet_line: "arkusz {sheet}, wiersz\_{line}"
  governing_rows: Położenie miarodajnych przypadków w pliku
  export: Sposób odczytu przypadków obciążenia
  read_from: Kolumna lub wzór
  unit: Jednostka w pliku
  export_counts: "Wiersze odczytane: {read}; uwzględnione: {kept}; pominięte: {dropped}."
  export_sheets: "Arkusze: {names}."
  export_name: "Nazwy przypadków pochodzą z kolumn: {names}."
  export_filled_down: "Pusta komórka powtarza wartość z wiersza powyżej w kolumnach: {names}."
  export_envelope: "Wiersze oznaczone w kolumnie {names} jako Max i Min połączono w pary; każdą parę sprawdzono dla najniekorzystniejszego zestawienia obciążeń. Podano numer pierwszego wiersza pary."
  export_ignored: "Kolumny pominięte: {names}."
  export_only: "Uwzględniono tylko wiersze z wartością w kolumnie {heading}: {values}. Liczba pominiętych: {rows}."
  export_except: "Pominięto wiersze z wartością w kolumnie {heading}: {values}. Liczba pominiętych: {rows}."
  blank_cell: (pusta)
  case_status: Cała konstrukcja
  rows_left_out: Arkusz mieści tylko pierwsze {shown} z {total} przypadków obciążenia. Zestawienie obejmuje wszystkie; wszystkie są też w wyniku CSV.
  spread: Rozkład wytężenia w przypadkach obciążenia
  last_bar: ostatni słupek obejmuje wszystkie powyżej 2
  limit: granica
  skipped: Warunki, które nie mają zastosowania
  applies_when: "Podstawa:"
  assumes: Założenia
  not_covered: Poza zakresem obliczeń
  notes: Uwagi
  severity_error: Błąd
  severity_warning: Ostrzeżenie
  severity_note: Uwaga
  waivers: Odstępstwa
  waiver_line: "Odstępstwo ważne do {expires}, zatwierdzone przez: {approved_by}. Uzasadnienie: {reason}"
  reason: Uzasadnienie
  approved_by: Zatwierdzone przez
  expires: Ważne do
  up_to: Do wytężenia
  waiver_applied: obowiązuje
  waiver_expired: wygasło
  waiver_exceeded: przekroczone
  waiver_unneeded: niewykorzystane
  sources: Źródła
  records: Użyte pliki i reguły
  version: Wersja
  digest: Suma kontrolna
  checked_with: Obliczono programem
  prepared: Opracował(a)
  checked: Sprawdził(a)
  approved: Zatwierdził(a)
  name: Imię i nazwisko
  signature: Podpis
  workings_left_out: Aby skrócić tę stronę, pominięto tok obliczeń tej konstrukcji; zawierają go raporty HTML i PDF.
  page_shortened: Wersja skrócona
  page_limit: GitHub nie wyświetla podsumowań większych niż 1 MiB.
  page_without_cases: "Dlatego pokazano tylko konstrukcje o najgorszym wyniku: {kept}. Pominięto: {dropped} ({counts})."
  page_without_workings: Pominięto cały tok obliczeń.
  page_whole_elsewhere: Wynik i liczby podane wyżej dotyczą wszystkich konstrukcji, a całość zawiera raport HTML.
  page_cut_off: Resztę pominięto, bo GitHub nie wyświetla podsumowań większych niż 1 MiB. Całość zawiera raport HTML.
  formulas_as_text: GitLab składa najwyżej 50 wzorów na stronie, więc pozostałe zapisano zwykłym tekstem.
  back: Powrót do spisu konstrukcji
  "yes": tak
  "no": nie
  and: i
  or: lub
  not: nie
  if: gdy
  otherwise: w przeciwnym razie
