format: 1
name: two-tests
description: A utility given as a table, for a scan that may be unclear and a biopsy that always decides.
items:
  scan:
    cost: 1
    states:
      clear: {p: 2/3}
      unclear: {p: 1/3}
  biopsy:
    cost: 3
    states:
      done: {p: 1}
utility:
  kind: table
  values:
  - seen: {}
    value: 0
  - seen: {scan: clear}
    value: 4
  - seen: {scan: unclear}
    value: 3/2
  - seen: {biopsy: done}
    value: 4
  - seen: {scan: clear, biopsy: done}
    value: 4
  - seen: {scan: unclear, biopsy: done}
    value: 4
