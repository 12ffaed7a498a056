- id: designcheck
  name: designcheck
  description: Check every design. A change to a rule, a table or a list of loads can fail a case that was not touched.
  language: python
  entry: designcheck check
  args: [.]
  pass_filenames: false
  always_run: true
- id: designcheck-lint
  name: designcheck lint
  description: Check the structure, names and dimensions of the project's rule sets and tables.
  language: python
  entry: designcheck lint
  files: ^rules/
  pass_filenames: false
- id: designcheck-test
  name: designcheck test
  description: Run the examples of the project's rule sets.
  language: python
  entry: designcheck test
  files: ^rules/
  pass_filenames: false
