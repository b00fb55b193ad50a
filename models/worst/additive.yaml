format: 3
name: additive
description: Found by covercheck bound greedy_cost/optimal_cost --only additive
items:
  x1:
    cost: 9339561/5000000
    states:
      s1: {p: 1, value: 5}
  x2:
    cost: 1
    states:
      s1: {p: 1, value: 4711/25000}
  x3:
    cost: 1661/1250
    states:
      s1: {p: 1, value: 2221/1000}
  x4:
    cost: 6921/5000
    states:
      s1: {p: 1, value: 121/1000}
  x5:
    cost: 200000
    states:
      s1: {p: 1, value: 0}
  x6:
    cost: 113823/100000
    states:
      s1: {p: 1, value: 549/1000}
  x7:
    cost: 46/25
    states:
      s1: {p: 1, value: 21/500}
utility: {kind: additive, goal: 31217/10000}
policies:
  greedy: [x3, x6, x2, x4, x7, x1]
  reference: [x1]
member_of:
  family: additive
  states: 1
  choices:
    states1: 1
    p1: {s1: 1}
    rise1_s1: 5
    c1: 9339561/5000000
    states2: 1
    p2: {s1: 1}
    rise2_s1: 4711/25000
    c2: 1
    states3: 1
    p3: {s1: 1}
    rise3_s1: 2221/1000
    c3: 1661/1250
    states4: 1
    p4: {s1: 1}
    rise4_s1: 121/1000
    c4: 6921/5000
    states5: 1
    p5: {s1: 1}
    rise5_s1: 0
    c5: 200000
    states6: 1
    p6: {s1: 1}
    rise6_s1: 549/1000
    c6: 113823/100000
    states7: 1
    p7: {s1: 1}
    rise7_s1: 21/500
    c7: 46/25
    goal: 31217/10000
