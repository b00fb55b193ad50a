format: 3
name: k-of-n-gap
description: Found by covercheck bound nonadaptive_cost/optimal_cost --only k-of-n
items:
  x1:
    cost: 1
    states:
      'true': {p: 1/2}
      'false': {p: 1/2}
  x2:
    cost: 1000000
    states:
      'true': {p: 99999993/100000000}
      'false': {p: 7/100000000}
  x3:
    cost: 1000000
    states:
      'true': {p: 3/10000000}
      'false': {p: 9999997/10000000}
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
    pick: x1
  - seen: {x1: 'true'}
    pick: x2
  - seen: {x1: 'true', x2: 'false'}
    pick: x3
  - seen: {x1: 'false'}
    pick: x3
  - seen: {x1: 'false', x3: 'true'}
    pick: x2
  reference:
  - seen: {}
    pick: x1
  - seen: {x1: 'true'}
    pick: x2
  - seen: {x1: 'true', x2: 'false'}
    pick: x3
  - seen: {x1: 'false'}
    pick: x3
  - seen: {x1: 'false', x3: 'true'}
    pick: x2
member_of:
  family: k-of-n
  states: 2
  choices: {k: 2, c1: 1, p1: 1/2, c2: 1000000, p2: 99999993/100000000, c3: 1000000, p3: 3/10000000}
