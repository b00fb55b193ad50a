format: 1
name: greedy-trap
description: A stochastic coverage instance on which greedy is not optimal.
items:
  drone:
    cost: 2
    states:
      calm:
        p: 3/4
        covers: [roof, yard, garden]
      windy:
        p: 1/4
        covers: [roof]
  patrol:
    cost: 4
    states:
      open:
        p: 2/3
        covers: [roof, yard, garden, cellar]
      locked:
        p: 1/3
        covers: [roof, cellar]
  mast:
    cost: 3
    covers: [yard, garden]
utility: {kind: coverage}
