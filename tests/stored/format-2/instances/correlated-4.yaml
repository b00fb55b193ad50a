format: 1
name: correlated-4
description: Three correlated tests and a sure fallback, outside the independence assumption.
items:
  a:
    cost: 1
    states:
      hit:
        covers: [goal]
      miss:
        covers: []
  b:
    cost: 1
    states:
      hit:
        covers: [goal]
      miss:
        covers: []
  c:
    cost: 1
    states:
      hit:
        covers: [goal]
      miss:
        covers: []
  sure:
    cost: 10/3
    covers: [goal]
utility: {kind: coverage}
joint:
- p: 2401/10000
  states: {a: miss, b: miss, c: miss, sure: 'on'}
- p: 1029/10000
  states: {a: miss, b: miss, c: hit, sure: 'on'}
- p: 1029/10000
  states: {a: miss, b: hit, c: miss, sure: 'on'}
- p: 441/10000
  states: {a: miss, b: hit, c: hit, sure: 'on'}
- p: 147/1000
  states: {a: hit, b: miss, c: hit, sure: 'on'}
- p: 27/125
  states: {a: hit, b: hit, c: hit, sure: 'on'}
- p: 147/1000
  states: {a: hit, b: hit, c: miss, sure: 'on'}
