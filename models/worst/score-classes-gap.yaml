format: 3
name: score-classes-gap
description: Found by covercheck bound nonadaptive_cost/optimal_cost --only score-classes
items:
  x1:
    cost: 200000
    states:
      'true': {p: 4999999/5000000}
      'false': {p: 1/5000000}
  x2:
    cost: 200000
    states:
      'true': {p: 1/500000}
      'false': {p: 499999/500000}
  x3:
    cost: 1
    states:
      'true': {p: 1/2}
      'false': {p: 1/2}
utility:
  kind: table
  values:
  - seen: {}
    value: 0
  - seen: {x1: 'true'}
    value: 4
  - seen: {x1: 'false'}
    value: 4
  - seen: {x2: 'true'}
    value: 4
  - seen: {x2: 'false'}
    value: 4
  - seen: {x3: 'true'}
    value: 4
  - seen: {x3: 'false'}
    value: 4
  - seen: {x1: 'true', x2: 'true'}
    value: 5
  - seen: {x1: 'true', x2: 'false'}
    value: 6
  - seen: {x1: 'true', x3: 'true'}
    value: 5
  - seen: {x1: 'true', x3: 'false'}
    value: 6
  - seen: {x1: 'false', x2: 'true'}
    value: 6
  - seen: {x1: 'false', x2: 'false'}
    value: 5
  - seen: {x1: 'false', x3: 'true'}
    value: 6
  - seen: {x1: 'false', x3: 'false'}
    value: 5
  - seen: {x2: 'true', x3: 'true'}
    value: 5
  - seen: {x2: 'true', x3: 'false'}
    value: 6
  - seen: {x2: 'false', x3: 'true'}
    value: 6
  - seen: {x2: 'false', x3: 'false'}
    value: 5
  - seen: {x1: 'true', x2: 'true', x3: 'true'}
    value: 6
  - seen: {x1: 'true', x2: 'true', x3: 'false'}
    value: 6
  - seen: {x1: 'true', x2: 'false', x3: 'true'}
    value: 6
  - seen: {x1: 'true', x2: 'false', x3: 'false'}
    value: 6
  - seen: {x1: 'false', x2: 'true', x3: 'true'}
    value: 6
  - seen: {x1: 'false', x2: 'true', x3: 'false'}
    value: 6
  - seen: {x1: 'false', x2: 'false', x3: 'true'}
    value: 6
  - seen: {x1: 'false', x2: 'false', x3: 'false'}
    value: 6
policies:
  greedy:
  - seen: {}
    pick: x3
  - seen: {x3: 'true'}
    pick: x2
  - seen: {x2: 'true', x3: 'true'}
    pick: x1
  - seen: {x3: 'false'}
    pick: x1
  - seen: {x1: 'false', x3: 'false'}
    pick: x2
  reference:
  - seen: {}
    pick: x3
  - seen: {x3: 'true'}
    pick: x2
  - seen: {x2: 'true', x3: 'true'}
    pick: x1
  - seen: {x3: 'false'}
    pick: x1
  - seen: {x1: 'false', x3: 'false'}
    pick: x2
member_of:
  family: score-classes
  states: 2
  choices:
    cuts: [1, 3]
    c1: 200000
    p1: 4999999/5000000
    c2: 200000
    p2: 1/500000
    c3: 1
    p3: 1/2
