format: 3
name: k-of-n-unit-gap
description: Found by covercheck bound nonadaptive_cost/optimal_cost --only k-of-n --only unit-costs
items:
  x1:
    cost: 1
    states:
      'true': {p: 1/2}
      'false': {p: 1/2}
  x2:
    cost: 1
    states:
      'true': {p: 1/5000000}
      'false': {p: 4999999/5000000}
  x3:
    cost: 1
    states:
      'true': {p: 99999997/100000000}
      'false': {p: 3/100000000}
utility:
  kind: table
  values:
  - seen: {}
    value: 0
  - seen: {x1: 'true'}
    value: 2
  - seen: {x1: 'false'}
    value: 2
  - seen: {x2: 'true'}
    value: 2
  - seen: {x2: 'false'}
    value: 2
  - seen: {x3: 'true'}
    value: 2
  - seen: {x3: 'false'}
    value: 2
  - seen: {x1: 'true', x2: 'true'}
    value: 4
  - seen: {x1: 'true', x2: 'false'}
    value: 3
  - seen: {x1: 'true', x3: 'true'}
    value: 4
  - seen: {x1: 'true', x3: 'false'}
    value: 3
  - seen: {x1: 'false', x2: 'true'}
    value: 3
  - seen: {x1: 'false', x2: 'false'}
    value: 4
  - seen: {x1: 'false', x3: 'true'}
    value: 3
  - seen: {x1: 'false', x3: 'false'}
    value: 4
  - seen: {x2: 'true', x3: 'true'}
    value: 4
  - seen: {x2: 'true', x3: 'false'}
    value: 3
  - seen: {x2: 'false', x3: 'true'}
    value: 3
  - seen: {x2: 'false', x3: 'false'}
    value: 4
  - seen: {x1: 'true', x2: 'true', x3: 'true'}
    value: 4
  - seen: {x1: 'true', x2: 'true', x3: 'false'}
    value: 4
  - seen: {x1: 'true', x2: 'false', x3: 'true'}
    value: 4
  - seen: {x1: 'true', x2: 'false', x3: 'false'}
    value: 4
  - seen: {x1: 'false', x2: 'true', x3: 'true'}
    value: 4
  - seen: {x1: 'false', x2: 'true', x3: 'false'}
    value: 4
  - seen: {x1: 'false', x2: 'false', x3: 'true'}
    value: 4
  - seen: {x1: 'false', x2: 'false', x3: 'false'}
    value: 4
policies:
  greedy:
  - seen: {}
    pick: x3
  - seen: {x3: 'true'}
    pick: x1
  - seen: {x1: 'false', x3: 'true'}
    pick: x2
  - seen: {x3: 'false'}
    pick: x2
  - seen: {x2: 'true', x3: 'false'}
    pick: x1
  reference:
  - seen: {}
    pick: x1
  - seen: {x1: 'true'}
    pick: x3
  - seen: {x1: 'true', x3: 'false'}
    pick: x2
  - seen: {x1: 'false'}
    pick: x2
  - seen: {x1: 'false', x2: 'true'}
    pick: x3
member_of:
  family: k-of-n
  states: 2
  choices: {k: 2, c1: 1, p1: 1/2, c2: 1, p2: 1/5000000, c3: 1, p3: 99999997/100000000}
