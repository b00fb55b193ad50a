format: 3
name: k-of-n-unit-gap
description: Found by covercheck bound nonadaptive_cost/optimal_cost --only k-of-n --only unit-costs
items:
  x1:
    cost: 1
    states:
      'true': {p: 9999997/10000000}
      'false': {p: 3/10000000}
  x2:
    cost: 1
    states:
      'true': {p: 99999993/100000000}
      'false': {p: 7/100000000}
  x3:
    cost: 1
    states:
      'true': {p: 1/5000000}
      'false': {p: 4999999/5000000}
  x4:
    cost: 1
    states:
      'true': {p: 1/2}
      'false': {p: 1/2}
  x5:
    cost: 1
    states:
      'true': {p: 1/50000000}
      'false': {p: 49999999/50000000}
utility:
  kind: table
  values:
  - seen: {}
    value: 0
  - seen: {x1: 'true'}
    value: 3
  - seen: {x1: 'false'}
    value: 3
  - seen: {x2: 'true'}
    value: 3
  - seen: {x2: 'false'}
    value: 3
  - seen: {x3: 'true'}
    value: 3
  - seen: {x3: 'false'}
    value: 3
  - seen: {x4: 'true'}
    value: 3
  - seen: {x4: 'false'}
    value: 3
  - seen: {x5: 'true'}
    value: 3
  - seen: {x5: 'false'}
    value: 3
  - seen: {x1: 'true', x2: 'true'}
    value: 6
  - seen: {x1: 'true', x2: 'false'}
    value: 5
  - seen: {x1: 'true', x3: 'true'}
    value: 6
  - seen: {x1: 'true', x3: 'false'}
    value: 5
  - seen: {x1: 'true', x4: 'true'}
    value: 6
  - seen: {x1: 'true', x4: 'false'}
    value: 5
  - seen: {x1: 'true', x5: 'true'}
    value: 6
  - seen: {x1: 'true', x5: 'false'}
    value: 5
  - seen: {x1: 'false', x2: 'true'}
    value: 5
  - seen: {x1: 'false', x2: 'false'}
    value: 6
  - seen: {x1: 'false', x3: 'true'}
    value: 5
  - seen: {x1: 'false', x3: 'false'}
    value: 6
  - seen: {x1: 'false', x4: 'true'}
    value: 5
  - seen: {x1: 'false', x4: 'false'}
    value: 6
  - seen: {x1: 'false', x5: 'true'}
    value: 5
  - seen: {x1: 'false', x5: 'false'}
    value: 6
  - seen: {x2: 'true', x3: 'true'}
    value: 6
  - seen: {x2: 'true', x3: 'false'}
    value: 5
  - seen: {x2: 'true', x4: 'true'}
    value: 6
  - seen: {x2: 'true', x4: 'false'}
    value: 5
  - seen: {x2: 'true', x5: 'true'}
    value: 6
  - seen: {x2: 'true', x5: 'false'}
    value: 5
  - seen: {x2: 'false', x3: 'true'}
    value: 5
  - seen: {x2: 'false', x3: 'false'}
    value: 6
  - seen: {x2: 'false', x4: 'true'}
    value: 5
  - seen: {x2: 'false', x4: 'false'}
    value: 6
  - seen: {x2: 'false', x5: 'true'}
    value: 5
  - seen: {x2: 'false', x5: 'false'}
    value: 6
  - seen: {x3: 'true', x4: 'true'}
    value: 6
  - seen: {x3: 'true', x4: 'false'}
    value: 5
  - seen: {x3: 'true', x5: 'true'}
    value: 6
  - seen: {x3: 'true', x5: 'false'}
    value: 5
  - seen: {x3: 'false', x4: 'true'}
    value: 5
  - seen: {x3: 'false', x4: 'false'}
    value: 6
  - seen: {x3: 'false', x5: 'true'}
    value: 5
  - seen: {x3: 'false', x5: 'false'}
    value: 6
  - seen: {x4: 'true', x5: 'true'}
    value: 6
  - seen: {x4: 'true', x5: 'false'}
    value: 5
  - seen: {x4: 'false', x5: 'true'}
    value: 5
  - seen: {x4: 'false', x5: 'false'}
    value: 6
  - seen: {x1: 'true', x2: 'true', x3: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'false'}
    value: 7
  - seen: {x1: 'true', x2: 'true', x4: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x4: 'false'}
    value: 7
  - seen: {x1: 'true', x2: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x5: 'false'}
    value: 7
  - seen: {x1: 'true', x2: 'false', x3: 'true'}
    value: 7
  - seen: {x1: 'true', x2: 'false', x3: 'false'}
    value: 7
  - seen: {x1: 'true', x2: 'false', x4: 'true'}
    value: 7
  - seen: {x1: 'true', x2: 'false', x4: 'false'}
    value: 7
  - seen: {x1: 'true', x2: 'false', x5: 'true'}
    value: 7
  - seen: {x1: 'true', x2: 'false', x5: 'false'}
    value: 7
  - seen: {x1: 'true', x3: 'true', x4: 'true'}
    value: 9
  - seen: {x1: 'true', x3: 'true', x4: 'false'}
    value: 7
  - seen: {x1: 'true', x3: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x3: 'true', x5: 'false'}
    value: 7
  - seen: {x1: 'true', x3: 'false', x4: 'true'}
    value: 7
  - seen: {x1: 'true', x3: 'false', x4: 'false'}
    value: 7
  - seen: {x1: 'true', x3: 'false', x5: 'true'}
    value: 7
  - seen: {x1: 'true', x3: 'false', x5: 'false'}
    value: 7
  - seen: {x1: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x4: 'true', x5: 'false'}
    value: 7
  - seen: {x1: 'true', x4: 'false', x5: 'true'}
    value: 7
  - seen: {x1: 'true', x4: 'false', x5: 'false'}
    value: 7
  - seen: {x1: 'false', x2: 'true', x3: 'true'}
    value: 7
  - seen: {x1: 'false', x2: 'true', x3: 'false'}
    value: 7
  - seen: {x1: 'false', x2: 'true', x4: 'true'}
    value: 7
  - seen: {x1: 'false', x2: 'true', x4: 'false'}
    value: 7
  - seen: {x1: 'false', x2: 'true', x5: 'true'}
    value: 7
  - seen: {x1: 'false', x2: 'true', x5: 'false'}
    value: 7
  - seen: {x1: 'false', x2: 'false', x3: 'true'}
    value: 7
  - seen: {x1: 'false', x2: 'false', x3: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x4: 'true'}
    value: 7
  - seen: {x1: 'false', x2: 'false', x4: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x5: 'true'}
    value: 7
  - seen: {x1: 'false', x2: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x3: 'true', x4: 'true'}
    value: 7
  - seen: {x1: 'false', x3: 'true', x4: 'false'}
    value: 7
  - seen: {x1: 'false', x3: 'true', x5: 'true'}
    value: 7
  - seen: {x1: 'false', x3: 'true', x5: 'false'}
    value: 7
  - seen: {x1: 'false', x3: 'false', x4: 'true'}
    value: 7
  - seen: {x1: 'false', x3: 'false', x4: 'false'}
    value: 9
  - seen: {x1: 'false', x3: 'false', x5: 'true'}
    value: 7
  - seen: {x1: 'false', x3: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x4: 'true', x5: 'true'}
    value: 7
  - seen: {x1: 'false', x4: 'true', x5: 'false'}
    value: 7
  - seen: {x1: 'false', x4: 'false', x5: 'true'}
    value: 7
  - seen: {x1: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x2: 'true', x3: 'true', x4: 'true'}
    value: 9
  - seen: {x2: 'true', x3: 'true', x4: 'false'}
    value: 7
  - seen: {x2: 'true', x3: 'true', x5: 'true'}
    value: 9
  - seen: {x2: 'true', x3: 'true', x5: 'false'}
    value: 7
  - seen: {x2: 'true', x3: 'false', x4: 'true'}
    value: 7
  - seen: {x2: 'true', x3: 'false', x4: 'false'}
    value: 7
  - seen: {x2: 'true', x3: 'false', x5: 'true'}
    value: 7
  - seen: {x2: 'true', x3: 'false', x5: 'false'}
    value: 7
  - seen: {x2: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x2: 'true', x4: 'true', x5: 'false'}
    value: 7
  - seen: {x2: 'true', x4: 'false', x5: 'true'}
    value: 7
  - seen: {x2: 'true', x4: 'false', x5: 'false'}
    value: 7
  - seen: {x2: 'false', x3: 'true', x4: 'true'}
    value: 7
  - seen: {x2: 'false', x3: 'true', x4: 'false'}
    value: 7
  - seen: {x2: 'false', x3: 'true', x5: 'true'}
    value: 7
  - seen: {x2: 'false', x3: 'true', x5: 'false'}
    value: 7
  - seen: {x2: 'false', x3: 'false', x4: 'true'}
    value: 7
  - seen: {x2: 'false', x3: 'false', x4: 'false'}
    value: 9
  - seen: {x2: 'false', x3: 'false', x5: 'true'}
    value: 7
  - seen: {x2: 'false', x3: 'false', x5: 'false'}
    value: 9
  - seen: {x2: 'false', x4: 'true', x5: 'true'}
    value: 7
  - seen: {x2: 'false', x4: 'true', x5: 'false'}
    value: 7
  - seen: {x2: 'false', x4: 'false', x5: 'true'}
    value: 7
  - seen: {x2: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x3: 'true', x4: 'true', x5: 'false'}
    value: 7
  - seen: {x3: 'true', x4: 'false', x5: 'true'}
    value: 7
  - seen: {x3: 'true', x4: 'false', x5: 'false'}
    value: 7
  - seen: {x3: 'false', x4: 'true', x5: 'true'}
    value: 7
  - seen: {x3: 'false', x4: 'true', x5: 'false'}
    value: 7
  - seen: {x3: 'false', x4: 'false', x5: 'true'}
    value: 7
  - seen: {x3: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'true', x4: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'true', x4: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'false', x4: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'false', x4: 'false'}
    value: 8
  - seen: {x1: 'true', x2: 'true', x3: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'false', x5: 'false'}
    value: 8
  - seen: {x1: 'true', x2: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x4: 'false', x5: 'false'}
    value: 8
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'false'}
    value: 8
  - seen: {x1: 'true', x2: 'false', x3: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'true', x5: 'false'}
    value: 8
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'true'}
    value: 8
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'false', x5: 'true'}
    value: 8
  - seen: {x1: 'true', x2: 'false', x3: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x4: 'true', x5: 'false'}
    value: 8
  - seen: {x1: 'true', x2: 'false', x4: 'false', x5: 'true'}
    value: 8
  - seen: {x1: 'true', x2: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x3: 'true', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x3: 'true', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x3: 'true', x4: 'false', x5: 'false'}
    value: 8
  - seen: {x1: 'true', x3: 'false', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x3: 'false', x4: 'true', x5: 'false'}
    value: 8
  - seen: {x1: 'true', x3: 'false', x4: 'false', x5: 'true'}
    value: 8
  - seen: {x1: 'true', x3: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'false'}
    value: 8
  - seen: {x1: 'false', x2: 'true', x3: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'true', x5: 'false'}
    value: 8
  - seen: {x1: 'false', x2: 'true', x3: 'false', x4: 'true'}
    value: 8
  - seen: {x1: 'false', x2: 'true', x3: 'false', x4: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'false', x5: 'true'}
    value: 8
  - seen: {x1: 'false', x2: 'true', x3: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x4: 'true', x5: 'false'}
    value: 8
  - seen: {x1: 'false', x2: 'true', x4: 'false', x5: 'true'}
    value: 8
  - seen: {x1: 'false', x2: 'true', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'true'}
    value: 8
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'true', x5: 'true'}
    value: 8
  - seen: {x1: 'false', x2: 'false', x3: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'false', x4: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'false', x4: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x4: 'true', x5: 'true'}
    value: 8
  - seen: {x1: 'false', x2: 'false', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x3: 'true', x4: 'true', x5: 'false'}
    value: 8
  - seen: {x1: 'false', x3: 'true', x4: 'false', x5: 'true'}
    value: 8
  - seen: {x1: 'false', x3: 'true', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x3: 'false', x4: 'true', x5: 'true'}
    value: 8
  - seen: {x1: 'false', x3: 'false', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x3: 'false', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x3: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x2: 'true', x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x2: 'true', x3: 'true', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x2: 'true', x3: 'true', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x2: 'true', x3: 'true', x4: 'false', x5: 'false'}
    value: 8
  - seen: {x2: 'true', x3: 'false', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x2: 'true', x3: 'false', x4: 'true', x5: 'false'}
    value: 8
  - seen: {x2: 'true', x3: 'false', x4: 'false', x5: 'true'}
    value: 8
  - seen: {x2: 'true', x3: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x2: 'false', x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x2: 'false', x3: 'true', x4: 'true', x5: 'false'}
    value: 8
  - seen: {x2: 'false', x3: 'true', x4: 'false', x5: 'true'}
    value: 8
  - seen: {x2: 'false', x3: 'true', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x2: 'false', x3: 'false', x4: 'true', x5: 'true'}
    value: 8
  - seen: {x2: 'false', x3: 'false', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x2: 'false', x3: 'false', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x2: 'false', x3: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'true', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'true', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'true', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'false', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'false', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'false', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'true', x3: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'false', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'false', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'false', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'true', x3: 'false', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'false', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'false', x4: 'true', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'false', x4: 'true', x5: 'false'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'false', x4: 'false', x5: 'true'}
    value: 9
  - seen: {x1: 'false', x2: 'false', x3: 'false', x4: 'false', x5: 'false'}
    value: 9
policies:
  greedy:
  - seen: {}
    pick: x3
  - seen: {x3: 'true'}
    pick: x2
  - seen: {x2: 'true', x3: 'true'}
    pick: x1
  - seen: {x1: 'false', x2: 'true', x3: 'true'}
    pick: x4
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'false'}
    pick: x5
  - seen: {x2: 'false', x3: 'true'}
    pick: x1
  - seen: {x1: 'true', x2: 'false', x3: 'true'}
    pick: x4
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'false'}
    pick: x5
  - seen: {x1: 'false', x2: 'false', x3: 'true'}
    pick: x5
  - seen: {x1: 'false', x2: 'false', x3: 'true', x5: 'true'}
    pick: x4
  - seen: {x3: 'false'}
    pick: x5
  - seen: {x3: 'false', x5: 'true'}
    pick: x4
  - seen: {x3: 'false', x4: 'true', x5: 'true'}
    pick: x2
  - seen: {x2: 'false', x3: 'false', x4: 'true', x5: 'true'}
    pick: x1
  - seen: {x3: 'false', x4: 'false', x5: 'true'}
    pick: x1
  - seen: {x1: 'true', x3: 'false', x4: 'false', x5: 'true'}
    pick: x2
  - seen: {x3: 'false', x5: 'false'}
    pick: x4
  - seen: {x3: 'false', x4: 'true', x5: 'false'}
    pick: x1
  - seen: {x1: 'true', x3: 'false', x4: 'true', x5: 'false'}
    pick: x2
  reference:
  - seen: {}
    pick: x4
  - seen: {x4: 'true'}
    pick: x1
  - seen: {x1: 'true', x4: 'true'}
    pick: x2
  - seen: {x1: 'true', x2: 'false', x4: 'true'}
    pick: x3
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'true'}
    pick: x5
  - seen: {x1: 'false', x4: 'true'}
    pick: x3
  - seen: {x1: 'false', x3: 'true', x4: 'true'}
    pick: x2
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'true'}
    pick: x5
  - seen: {x1: 'false', x3: 'false', x4: 'true'}
    pick: x5
  - seen: {x1: 'false', x3: 'false', x4: 'true', x5: 'true'}
    pick: x2
  - seen: {x4: 'false'}
    pick: x3
  - seen: {x3: 'true', x4: 'false'}
    pick: x1
  - seen: {x1: 'true', x3: 'true', x4: 'false'}
    pick: x2
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'false'}
    pick: x5
  - seen: {x1: 'false', x3: 'true', x4: 'false'}
    pick: x5
  - seen: {x1: 'false', x3: 'true', x4: 'false', x5: 'true'}
    pick: x2
  - seen: {x3: 'false', x4: 'false'}
    pick: x5
  - seen: {x3: 'false', x4: 'false', x5: 'true'}
    pick: x1
  - seen: {x1: 'true', x3: 'false', x4: 'false', x5: 'true'}
    pick: x2
member_of:
  family: k-of-n
  states: 2
  choices: {k: 3, c1: 1, p1: 9999997/10000000, c2: 1, p2: 99999993/100000000, c3: 1, p3: 1/5000000, c4: 1, p4: 1/2, c5: 1,
    p5: 1/50000000}
