format: 2
name: fire-and-theft
description: A ranking instance. Two targets wait on the same sensors, and the more urgent one weighs more.
items:
  camera:
    cost: 2
    states:
      clear:
        p: 7/10
        covers: [door, hall]
      blocked:
        p: 3/10
        covers: [door]
  smoke-alarm:
    cost: 3
    covers: [hall]
  safe-switch:
    cost: 1
    covers: [safe]
targets:
  fire:
    weight: 3
    covers: [door, hall]
    goal: 2
  theft:
    weight: 1
    covers: [door, safe]
    goal: 1
