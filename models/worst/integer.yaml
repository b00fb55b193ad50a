format: 3
name: integer
description: Found by covercheck bound greedy_cost/optimal_cost --integer 12
items:
  g1:
    cost: 1/12
    covers: [g1r1]
  g2:
    cost: 1/11
    covers: [g2r1]
  g3:
    cost: 1/10
    covers: [g3r1]
  g4:
    cost: 1/9
    covers: [g4r1]
  g5:
    cost: 1/8
    covers: [g5r1]
  g6:
    cost: 1/7
    covers: [g6r1]
  g7:
    cost: 1/6
    covers: [g7r1]
  g8:
    cost: 1/5
    covers: [g8r1]
  g9:
    cost: 1/4
    covers: [g9r1]
  g10:
    cost: 1/3
    covers: [g10r1]
  g11:
    cost: 1/2
    covers: [g11r1]
  r1:
    cost: 1
    covers: [g1r1, g2r1, g3r1, g4r1, g5r1, g6r1, g7r1, g8r1, g9r1, g10r1, g11r1, r1]
utility: {kind: coverage}
policies:
  greedy: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11, r1]
  rival: [r1]
