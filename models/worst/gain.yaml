format: 1
name: gain
description: Found by covercheck bound 'greedy_cost/optimal_cost/(1+ln(R/eta))'
items:
  a:
    cost: 1
    states:
      s1:
        p: 100/371
        covers: [x2]
      s2:
        p: 271/371
        covers: [x1]
  b:
    cost: 1
    covers: [x1]
  c:
    cost: 1
    states:
      s1:
        p: 625/1719
        covers: [x1]
      s2:
        p: 1094/1719
        covers: [x3]
  d:
    cost: 37103/10000
    covers: [x2]
  e:
    cost: 157083/100000
    covers: [x3]
  f:
    cost: 15709/10000
    states:
      s1:
        p: 13619/23619
        covers: [x3]
      s2:
        p: 10000/23619
        covers: [x2]
utility: {kind: coverage}
policies:
  greedy:
  - seen: {}
    pick: b
  - seen: {b: 'on'}
    pick: e
  - seen: {b: 'on', e: 'on'}
    pick: a
  - seen: {a: s2, b: 'on', e: 'on'}
    pick: d
  reference:
  - seen: {}
    pick: a
  - seen: {a: s1}
    pick: c
  - seen: {a: s1, c: s1}
    pick: e
  - seen: {a: s1, c: s2}
    pick: b
  - seen: {a: s2}
    pick: f
  - seen: {a: s2, f: s1}
    pick: d
  - seen: {a: s2, f: s2}
    pick: e
