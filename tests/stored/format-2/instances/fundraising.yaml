format: 1
name: fundraising
description: An additive utility, with items that have one, two and three states.
items:
  letter:
    cost: 1
    states:
      ignored: {p: 1/2, value: 0}
      answered: {p: 1/2, value: 4}
  concert:
    cost: 3
    states:
      empty: {p: 1/6, value: 2}
      half: {p: 1/2, value: 5}
      sold-out: {p: 1/3, value: 9}
  grant:
    cost: 4
    states:
      refused: {p: 2/5, value: 0}
      awarded: {p: 3/5, value: 10}
  loan: {cost: 9, value: 10}
utility: {kind: additive, goal: 10}
