format: 3
name: identification
description: Found by covercheck bound greedy_cost/optimal_cost --only identification
dropped: [independence]
items:
  t1:
    cost: 3/2
    states:
      a:
        covers: [bab, bac, bbb, bbc, bca, cab]
      b:
        covers: [cab, aaa, aac, aba, acb]
      c:
        covers: [bab, bac, bbb, bbc, bca, aaa, aac, aba, acb]
  t2:
    cost: 1
    states:
      a:
        covers: [bbb, bbc, bca, aba, acb]
      b:
        covers: [bab, bac, bca, cab, aaa, aac, acb]
      c:
        covers: [bab, bac, bbb, bbc, cab, aaa, aac, aba]
  t3:
    cost: 125001/125000
    states:
      a:
        covers: [bab, bac, bbb, bbc, cab, aac, acb]
      b:
        covers: [bac, bbc, bca, aaa, aac, aba]
      c:
        covers: [bab, bbb, bca, cab, aaa, aba, acb]
utility: {kind: coverage, goal: 9}
joint:
- p: 345/105001682
  states: {t1: a, t2: a, t3: a}
- p: 5/105001682
  states: {t1: a, t2: a, t3: c}
- p: 7/105001682
  states: {t1: a, t2: b, t3: a}
- p: 115/105001682
  states: {t1: a, t2: c, t3: b}
- p: 5/105001682
  states: {t1: b, t2: a, t3: b}
- p: 525/52500841
  states: {t1: b, t2: a, t3: c}
- p: 75/105001682
  states: {t1: b, t2: b, t3: b}
- p: 75/105001682
  states: {t1: b, t2: b, t3: c}
- p: 5/105001682
  states: {t1: b, t2: c, t3: a}
- p: 52500000/52500841
  states: {t1: c, t2: a, t3: b}
policies:
  greedy: [t3, t2, t1]
  reference: [t1, t2, t3]
member_of:
  family: identification
  states: 3
  choices:
    rows: [aaa, aac, aba, acb, bab, bac, bbb, bbc, bca, cab]
    prior: {aaa: 345/105001682, aac: 5/105001682, aba: 7/105001682, acb: 115/105001682, bab: 5/105001682, bac: 525/52500841,
      bbb: 75/105001682, bbc: 75/105001682, bca: 5/105001682, cab: 52500000/52500841}
    c1: 3/2
    c2: 1
    c3: 125001/125000
