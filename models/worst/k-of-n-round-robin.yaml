format: 3
name: k-of-n-round-robin
description: Found by covercheck bound greedy_cost/optimal_cost --only k-of-n --policy true-and-false
items:
  x1:
    cost: 1
    states:
      'true': {p: 1/200000000}
      'false': {p: 199999999/200000000}
  x2:
    cost: 1
    states:
      'true': {p: 12499999/12500000}
      'false': {p: 1/12500000}
utility:
  kind: table
  values:
  - seen: {}
    value: 0
  - seen: {x1: 'true'}
    value: 1
  - seen: {x1: 'false'}
    value: 2
  - seen: {x2: 'true'}
    value: 1
  - seen: {x2: 'false'}
    value: 2
  - seen: {x1: 'true', x2: 'true'}
    value: 2
  - seen: {x1: 'true', x2: 'false'}
    value: 2
  - seen: {x1: 'false', x2: 'true'}
    value: 2
  - seen: {x1: 'false', x2: 'false'}
    value: 2
policies:
  greedy: [x2, x1]
  reference: [x1, x2]
member_of:
  family: k-of-n
  states: 2
  choices: {k: 2, c1: 1, p1: 1/200000000, c2: 1, p2: 12499999/12500000}
