# A size and two parameters in one file. Sensor j works with probability q, and then sees spots j and j + 1.
#
#   covercheck audit sensor-row --set m=4 --set t=1     formulas in q
name: sensor-row
description: A row of m sensors that each work with probability q, and a patrol that costs m + t.
sizes:
  m: 3
parameters:
  q: [0, 1]
  t: [0, 2]
items:
  sensor$j for j in 1..m:
    cost: 1
    states:
      works: {p: q, covers: [spot$j, spot$(j + 1)]}
      fails: {p: 1 - q}
  patrol: {cost: m + t, covers: [spot$j for j in 1..m + 1]}
