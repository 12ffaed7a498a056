decimal_mark: "."
separator: ","
functions: {asin: arcsin, acos: arccos, atan: arctan, log10: lg, sign: sgn, cumsum: running sum, at_max: at max, at_min: at min, student_t: Student t}
units: {deg: °, degC: °C, degF: °F, delta_degC: Δ°C, delta_degF: Δ°F, um: µm, turn: rev, metric_horsepower: PS}
# What list, show and new say.
manual:
  rule_sets: Rule sets
  blocks: Building blocks, for those who write rule sets
  tables: Tables
  next: "designcheck show ID              explains one\ndesigncheck new ID -o case.yaml  writes a case to fill in"
  reference: Rule reference
  generated: Written from the rule files by `designcheck list --format markdown`. The values that a rule set takes from another stand under that one's heading.
  version: version
  checks: Checks
  needed: Inputs to give
  optional: Optional inputs
  inputs: Inputs
  values: Values worked out
  guards: Where the method holds
  columns: Columns
  rows: Rows
  cautions: Cautions
  corrects: Corrects
  assumes_that: "which assumes: {0}"
  records_hint: "One record for each item: copy the lines from the dash on. Or name a table of them: {0}: items.csv"
  aliases: Other names
  series: Series, for find
  templates: Sizes off the list may be written
  off_list: "not on the list: worked out from its designation"
  meaning: Meaning
  detail: Details
  source: Source
  uses: Builds on
  assumes: Assumes
  not_covered: Not covered
  sketch: Sketch of the symbols
  file: File
  digest: Digest
  to_start: To start a case
  to_see_row: To see a row's figures
  row_of: "a row of {0}"
  list: a list
  integer: a whole number
  number: a number
  min: "at least {0}"
  above: "above {0}"
  max: "at most {0}"
  below: "below {0}"
  default: "default {0}"
  when: "when {0}"
  warning: only a warning
  or: or
  how: "Fill in each blank after its colon and a space, with the unit. Then run:"
  formulas: "For the formulas, and what they do not cover:"
  this_file: THIS_FILE
  title_block: for the report's title block
  fill_in: FILL THESE IN
  zeros: "THESE ARE ZERO UNTIL YOU GIVE THEM. Remove the # before each load that acts"
  assumed: "ASSUMED AS SHOWN. To change one, remove the # before its name"
  extra: "ONLY WHERE THEY APPLY. To give one, remove the # before its name"
  derived: LOOKED UP OR WORKED OUT. Give one only to use your own figure
  example: "For example: {0}"
  example_row: "For example: {0}   (all of them: {1})"
  in_unit: "With a unit, such as {0}."
  otherwise: "If left out: {0}"
  one_of: "Write {0}."
  switches_on: "Giving it adds the check {0}."
  draft_name: The columns that name a load case.
  draft_headings: "The file has: {0}"
  draft_columns: Give each load its heading, or a formula such as = -FZ, and remove it from inputs above.
  draft_axes: "CHECK AXES AND SIGNS: headings were matched by their spelling alone."
  draft_units: The file gives no clear unit for these. Write the one that the program used, such as kN.
  draft_ignore: Unless it is all zero, each of these must be under columns, or here if it does not act on this part.
  draft_filters: Rows to keep, and rows to drop; * matches anything.
  draft_fill_down: "If a blank cell repeats the one above:"
  draft_envelope: A Max and a Min row of one name are checked at the worst mix of their loads.
  written: "Wrote {0}. Fill in its blanks, then run: {1}"
  init_wrote: "Wrote {0}"
  init_kept: "Kept {0}, which was there already"
  init_setting: "For hints in the editor, add this to {0}: {1}"
  init_job: "{0} does not check the designs. Copy the job into it from docs/ci.md."
  init_address: "In {0}, put the address and tag of your copy of designcheck in place of {1}"
  init_astray: "Only the folder cases is checked. Move these cases into it: {0}"
  init_next: "In the project's folder, run 'designcheck check cases'. After you add a case, run 'designcheck lock'."
# The page that `designcheck serve` opens.
workbench:
  serving: The workbench is open at the address above. Ctrl+C stops it.
  other_language: Polski
  cases: Cases
  new_design: New design
  no_cases: There are no cases in this folder yet.
  case_pass: Holds
  case_fail: Does not hold
  case_waived: Waived
  case_error: Not checked
  what_to_check: What do you want to check?
  search: "Search: bolt, weld, buckling…"
  nothing_found: No rule set has those words. Try fewer.
  subject_own: This project's own
  subject_bolts: Bolted joints
  subject_practice: Standards and practice
  subject_screws: Screws and threads
  subject_shafts: Shafts, hubs and bearings
  subject_shear: Pins, rivets and fitted bolts
  subject_welds: Welds
  undo: Undo
  redo: Redo
  discard: Discard
  save: Save
  cancel: Cancel
  saved: saved
  unsaved: not saved
  download: Download
  download_unsaved: The report will be of what you see, which is not saved yet.
  format_pdf: PDF, to sign
  format_html: Web page
  format_markdown: Markdown
  format_docx: Word
  format_xlsx: Excel
  format_csv: Table of load cases
  format_json: JSON, for programs
  format_junit: JUnit, for CI
  format_sarif: SARIF, for CI
  form: Form
  text: Text
  general: General
  report: Full report
  title: Title
  description: Description
  decimal: Decimal mark
  decimal_hint: Needed only to settle a number such as 1,250.
  decimal_comma: 1,250 is one and a quarter
  decimal_point: 1.250 is one and a quarter
  section_parameters: Parameters
  section_title_block: Title block
  section_fill_in: Inputs to give
  section_zeros: Zero until you give them
  section_assumed: Assumed as shown
  section_extra: Only where they apply
  section_derived: Looked up or worked out
  given_of: "{given} of {all} given"
  for_example: e.g. {sample}
  fill_example: Fill in an example
  from_table: from the table
  from_assumption: assumed; may be on the unsafe side
  from_load_table: from the table of load cases
  leave_out: Leave out
  in_text: Edit as text
  find: Find
  find_hint: Find this for me
  stop_finding: Give it myself
  keep_found: Keep this value
  goal: goal
  goal_min: smallest that passes
  goal_max: largest that passes
  in_steps: in steps of
  among: among
  nothing_passes: nothing passes
  type_to_narrow: There are more. Type to narrow the list.
  load_case_name: Name
  cell: "{column}, row {row}"
  remove_row: Remove row {row}
  add_column: Add a column…
  grid_hint: Type in the last row to add one, or paste from a spreadsheet.
  same_for_all: The same for every item
  table_file: From a CSV or xlsx file in the project
  edited_as_text: Written in the case's text
  no_rules: There is no form, because the rule set could not be loaded.
  no_form: There is no form, because the text cannot be read as a case.
  checking: Checking…
  no_verdict: No verdict
  unfinished: Not checked yet
  other_fail: "Another case in this file does not hold:"
  other_error: "Another case in this file could not be checked:"
  unfinished_hint: The verdict appears as soon as the inputs are there.
  still_needed: "Still to give:"
  show: Show
  line: Line {line}
  apply: Put this into the case
  apply_yourself: This input comes from a formula, a range, a table or a search, so change it there.
  save_as: Save the new design
  file_name: Name of its file, in the folder {folder}
  not_saved: The file was not saved
  save_utf8: Save as UTF-8
  conflict: The file has changed on disk
  conflict_hint: You have edits that are not saved. Lines with − are the file's, and lines with + are yours. If you keep yours, the next save replaces the file's.
  conflict_gone: It has been removed or renamed. Saving will write it anew.
  take_file: Take the file's version
  keep_mine: Keep my version
  cannot_open: This cannot be opened
  stopped: The workbench does not answer. Run designcheck serve again and open the address that it prints; what you typed before this is kept.
  edit_as_text: The form cannot change this without touching something else. Change it on the tab Text.
  load_case_unnamed: A load case needs a name. To remove it, use the × at the end of its row.
  load_case_twice: Two load cases would be called {name}. Give each its own name.
  paste_too_wide: "Nothing was pasted: there are {pasted} columns, and room for {room}. Add columns first, or copy a header line such as F [kN] too."
  paste_too_long: "Nothing was pasted: a grid takes {most} rows. Save the table as a CSV or xlsx file in the project, and name that file."
  paste_heading: "Nothing was pasted: the heading '{heading}' names no input of this grid, or names one twice. Rename that column, or leave it out."
  value_shared: "The single value of {name} also serves the items of the load case {load_case}, which would lose it. Change it in its own field, or on the Text tab."
  needs_utf8: The file's encoding, {encoding}, cannot hold some of the letters typed. UTF-8 holds them all.
  bad_name: "'{name}' cannot be a case's name. Write one such as hook.yaml or hoist/hook.yaml."
  outside: "{name} lies outside the folder that is served. Start the workbench in the folder that holds it."
  not_a_case: "The workbench opens and saves only cases, and this would make or change something else: {name}. A case has a line rules or parts."
  no_such_case: There is no file {name}. Choose a case from the list.
  name_taken: There is a file {name} already, and it was not replaced. Choose another name.
  changed_on_disk: "{name} has changed on disk, and was not replaced."
  bad_request: The workbench did not understand the page. Reload it.
  refused_stranger: The workbench answers only its own pages, at the address that designcheck serve printed.
  refused_token: Open the whole address that designcheck serve printed. It is new at each start.
  refused_size: This is more than a case may hold. Move its load cases to a CSV file.
words:
  report: Design check report
  sheet: Calculation sheet
  project: Project
  drawing: Drawing
  revision: Revision
  author: Author
  date: Date
  file: File
  case: Case
  cases: Cases
  part: Part
  page: Page
  on_page: p.
  of: of
  run_pass: Every design holds
  run_fail: Not every design holds
  run_error: Not everything could be checked
  case_pass: The design holds
  case_waived: Accepted under a waiver
  case_fail: The design does not hold
  case_fail_strict: Not accepted, as warnings count as failures
  case_error: The design could not be checked
  case_counts: "Cases: {all} ({counts})."
  check_counts: "Checks: {counts}."
  governs: "Governing: {title}, at a utilisation of {utilisation}."
  governs_without_ratio: "Governing: {title}."
  in_load_case: in load case {name}
  step_pass: The condition holds
  step_fail: The condition does not hold
  step_warn: The recommendation is not met
  step_waived: The condition does not hold, and is waived
  step_error: Not checked in every load case
  check_pass: Pass
  check_fail: Fail
  check_warn: Warning
  check_waived: Waived
  check_skipped: Not applicable
  check_error: Not checked
  count_pass: "{n} passed"
  count_fail: "{n} failed"
  count_warn: "{n} warned"
  count_waived: "{n} waived"
  count_skipped: "{n} not applicable"
  count_error: "{n} not checked"
  summary: Summary of checks
  status: Status
  check: Check
  condition: Condition
  comparison: Result and limit
  utilisation: Utilisation
  governing: governs
  governing_check: Governing check
  remedies: Would pass with
  utilisation_note: Utilisation is demand over capacity; the mark on each bar is the limit, 1.
  assumed: Assumed, because the case does not say
  at_item: "item\_{n}"
  or_more: or more
  or_less: or less
  replaces_check: "It takes the place of the check of {rules}, which required {condition}."
  sizes: Sizes found
  for_drawing: For the drawing
  brief_note: This is the brief sheet. The full report has the workings, the defaults, the assumptions and what is not covered.
  picture_left_out: The picture is left out, since Typst is not installed.
  chosen: Chosen
  exact_limit: Exact limit
  governed_by: Governed by
  errors: To be mended
  parameters: Parameters
  sketch: What the symbols mean; not to scale
  inputs: Inputs
  symbol: Symbol
  meaning: Meaning
  value: Value
  origin: Origin
  origin_given: given
  origin_default: default
  origin_found: found by search
  origin_nearest_miss: nearest miss; nothing passes
  origin_table: table, {row}
  origin_worked_out: default, worked out below
  origin_load_case: load case {name}
  calculation: Calculation
  calculation_in: Calculation in load case {name}
  changed_inputs: Inputs that differ from the table above
  at: at
  at_worst_point: at the worst point
  origin_worst_point: within its range
  range_sign: …
  nominal: Nominal
  nominal_is: nominal {value}
  nominal_utilisation: nominal {value}
  least: Least
  most: Most
  spans: Span of the results over the ranges
  spans_note: Each end is sought by itself, so ends in different rows need not occur together.
  further_nominal: Further results, at the nominal of the ranges
  ranges_note: Each check is judged at its own worst point within the ranges. That point is found by a search, which is not a proof, and can miss a very narrow peak or window.
  narrowing: "It holds for {name} within {span}."
  narrowing_in_load_case: "In this load case it holds for {name} within {span}."
  influence: "{check}: rise in utilisation when one range alone moves to its worst"
  all_together: all together
  further: Further results
  domain: The method applies
  because: "Because:"
  stated: "{title} – {value}"
  is_given: "{name} is given"
  is_not_given: "{name} is not given"
  item: Item
  items: Item by item
  items_left_out: Of {all} items, {shown} are shown, the first and the largest of each column. The JSON result has all.
  items_repeated: An item that only repeats the one before it is left out.
  items_drawn: "{shown} of {all} drawn"
  critical_item: "critical: item {n}"
  this_design: This design
  load_case: Load case
  load_cases: Load cases
  worst_load_cases: The worst load cases
  load_case_counts: "Load cases: {all} ({counts})."
  worst_load_case: Worst load case
  line: Line
  worksheet: Sheet
  on_line: "line\_{line}"
  on_sheet_line: "sheet {sheet}, line\_{line}"
  governing_rows: Where the governing load cases stand
  export: How the load cases were read
  read_from: Column or formula
  unit: Unit in the file
  export_counts: "Rows read: {read}; kept: {kept}; dropped: {dropped}."
  export_sheets: "Sheets: {names}."
  export_name: "Load cases are named by: {names}."
  export_filled_down: "A blank cell repeats the one above in: {names}."
  export_envelope: "Rows marked Max and Min under {names} are paired, and each pair is checked at the worst mix of its loads. Its line is that of its first row."
  export_ignored: "Columns ignored: {names}."
  export_only: "Kept only where {heading} is: {values}. Rows dropped: {rows}."
  export_except: "Dropped where {heading} is: {values}. Rows dropped: {rows}."
  blank_cell: (blank)
  case_status: Whole case
  rows_left_out: A sheet holds only the first {shown} of these {total} load cases. The summary covers all, and a CSV result has all.
  spread: Spread of utilisation over the load cases
  last_bar: the last bar takes all above 2
  limit: limit
  skipped: Checks that did not apply
  applies_when: "It does not apply because:"
  assumes: Assumptions
  not_covered: Not covered
  notes: Notes
  severity_error: Error
  severity_warning: Warning
  severity_note: Note
  waivers: Waivers
  waiver_line: "Waived until {expires}, approved by {approved_by}: {reason}"
  reason: Reason
  approved_by: Approved by
  expires: Expires
  up_to: Up to utilisation
  waiver_applied: in force
  waiver_expired: expired
  waiver_exceeded: exceeded
  waiver_unneeded: not used
  sources: Sources
  records: Files and rules used
  version: Version
  digest: Digest
  checked_with: Checked with
  prepared: Prepared
  checked: Checked
  approved: Approved
  name: Name
  signature: Signature
  workings_left_out: To keep this page short, the workings of this case are left out; the HTML and PDF reports have them.
  page_shortened: Shortened
  page_limit: GitHub shows no summary of more than 1 MiB.
  page_without_cases: "So this page has only the worst cases: {kept}. Left out: {dropped} ({counts})."
  page_without_workings: All workings are left out.
  page_whole_elsewhere: The verdict and the counts above are of the whole run, and the HTML report has all of it.
  page_cut_off: The rest is left out, since GitHub shows no summary of more than 1 MiB. The HTML report has all of it.
  formulas_as_text: GitLab draws only 50 formulas on a page, so the others are written as text.
  back: Back to the list of cases
  "yes": "yes"
  "no": "no"
  and: and
  or: or
  not: not
  if: if
  otherwise: otherwise
