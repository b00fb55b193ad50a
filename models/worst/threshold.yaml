format: 3
name: threshold
description: Found by covercheck bound greedy_cost/optimal_cost --only threshold
items:
  x1:
    cost: 1
    states:
      'true': {p: 124999/125000}
      'false': {p: 1/125000}
  x2:
    cost: 533/500
    states:
      'true': {p: 49999/50000}
      'false': {p: 1/50000}
  x3:
    cost: 8/5
    states:
      'true': {p: 99993/100000}
      'false': {p: 7/100000}
  x4:
    cost: 237/200
    states:
      'true': {p: 1/250000}
      'false': {p: 249999/250000}
utility:
  kind: table
  values:
  - seen: {}
    value: 0
  - seen: {x1: 'true'}
    value: 15
  - seen: {x1: 'false'}
    value: 93
  - seen: {x2: 'true'}
    value: 62
  - seen: {x2: 'false'}
    value: 6
  - seen: {x3: 'true'}
    value: 93
  - seen: {x3: 'false'}
    value: 9
  - seen: {x4: 'true'}
    value: 93
  - seen: {x4: 'false'}
    value: 69
  - seen: {x1: 'true', x2: 'true'}
    value: 67
  - seen: {x1: 'true', x2: 'false'}
    value: 21
  - seen: {x1: 'true', x3: 'true'}
    value: 93
  - seen: {x1: 'true', x3: 'false'}
    value: 24
  - seen: {x1: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x4: 'false'}
    value: 84
  - seen: {x1: 'false', x2: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'false'}
    value: 93
  - seen: {x1: 'false', x3: 'true'}
    value: 93
  - seen: {x1: 'false', x3: 'false'}
    value: 93
  - seen: {x1: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x4: 'false'}
    value: 93
  - seen: {x2: 'true', x3: 'true'}
    value: 93
  - seen: {x2: 'true', x3: 'false'}
    value: 65
  - seen: {x2: 'true', x4: 'true'}
    value: 93
  - seen: {x2: 'true', x4: 'false'}
    value: 85
  - seen: {x2: 'false', x3: 'true'}
    value: 93
  - seen: {x2: 'false', x3: 'false'}
    value: 15
  - seen: {x2: 'false', x4: 'true'}
    value: 93
  - seen: {x2: 'false', x4: 'false'}
    value: 75
  - seen: {x3: 'true', x4: 'true'}
    value: 93
  - seen: {x3: 'true', x4: 'false'}
    value: 93
  - seen: {x3: 'false', x4: 'true'}
    value: 93
  - seen: {x3: 'false', x4: 'false'}
    value: 78
  - seen: {x1: 'true', x2: 'true', x3: 'true'}
    value: 93
  - seen: {x1: 'true', x2: 'true', x3: 'false'}
    value: 70
  - seen: {x1: 'true', x2: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x2: 'true', x4: 'false'}
    value: 90
  - seen: {x1: 'true', x2: 'false', x3: 'true'}
    value: 93
  - seen: {x1: 'true', x2: 'false', x3: 'false'}
    value: 30
  - seen: {x1: 'true', x2: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x2: 'false', x4: 'false'}
    value: 90
  - seen: {x1: 'true', x3: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x3: 'true', x4: 'false'}
    value: 93
  - seen: {x1: 'true', x3: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x3: 'false', x4: 'false'}
    value: 93
  - seen: {x1: 'false', x2: 'true', x3: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'true', x3: 'false'}
    value: 93
  - seen: {x1: 'false', x2: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'true', x4: 'false'}
    value: 93
  - seen: {x1: 'false', x2: 'false', x3: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'false', x3: 'false'}
    value: 93
  - seen: {x1: 'false', x2: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'false', x4: 'false'}
    value: 93
  - seen: {x1: 'false', x3: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x3: 'true', x4: 'false'}
    value: 93
  - seen: {x1: 'false', x3: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x3: 'false', x4: 'false'}
    value: 93
  - seen: {x2: 'true', x3: 'true', x4: 'true'}
    value: 93
  - seen: {x2: 'true', x3: 'true', x4: 'false'}
    value: 93
  - seen: {x2: 'true', x3: 'false', x4: 'true'}
    value: 93
  - seen: {x2: 'true', x3: 'false', x4: 'false'}
    value: 88
  - seen: {x2: 'false', x3: 'true', x4: 'true'}
    value: 93
  - seen: {x2: 'false', x3: 'true', x4: 'false'}
    value: 93
  - seen: {x2: 'false', x3: 'false', x4: 'true'}
    value: 93
  - seen: {x2: 'false', x3: 'false', x4: 'false'}
    value: 84
  - seen: {x1: 'true', x2: 'true', x3: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x2: 'true', x3: 'true', x4: 'false'}
    value: 93
  - seen: {x1: 'true', x2: 'true', x3: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x2: 'true', x3: 'false', x4: 'false'}
    value: 93
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x2: 'false', x3: 'true', x4: 'false'}
    value: 93
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'true', x2: 'false', x3: 'false', x4: 'false'}
    value: 93
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'true', x3: 'true', x4: 'false'}
    value: 93
  - seen: {x1: 'false', x2: 'true', x3: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'true', x3: 'false', x4: 'false'}
    value: 93
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'false', x3: 'true', x4: 'false'}
    value: 93
  - seen: {x1: 'false', x2: 'false', x3: 'false', x4: 'true'}
    value: 93
  - seen: {x1: 'false', x2: 'false', x3: 'false', x4: 'false'}
    value: 93
policies:
  greedy: [x4, x2, x1, x3]
  reference: [x3, x1, x4]
member_of:
  family: threshold
  states: 2
  choices: {w1: '-5', w2: 2, w3: 3, w4: 23, theta: '-2', c1: 1, p1: 124999/125000, c2: 533/500, p2: 49999/50000, c3: 8/5,
    p3: 99993/100000, c4: 237/200, p4: 1/250000}
