format: 3
name: min-sum
description: Found by covercheck bound greedy_cost/optimal_cost --targets any --only deterministic --integer 1 --only
  unit-costs
items:
  g1:
    cost: 1
    covers: [g1r1, g1r2]
  g2:
    cost: 1
    covers: [g2r1, g2r2, g2r3]
  g3:
    cost: 1
    covers: [g3r1, g3r2, g3r3, g3r4]
  g4:
    cost: 1
    covers: [g4r1, g4r2, g4r3, g4r4, g4r5]
  g5:
    cost: 1
    covers: [g5r1, g5r2, g5r3, g5r4, g5r5, g5r6]
  g6:
    cost: 1
    covers: [g6r1, g6r2, g6r3, g6r4, g6r5, g6r6]
  g7:
    cost: 1
    covers: [g7r1, g7r2, g7r3, g7r4, g7r5, g7r6, g7r7]
  g8:
    cost: 1
    covers: [g8r1, g8r2, g8r3, g8r4, g8r5, g8r6, g8r7]
  g9:
    cost: 1
    covers: [g9r1, g9r2, g9r3, g9r4, g9r5, g9r6, g9r7, g9r8]
  g10:
    cost: 1
    covers: [g10r1, g10r2, g10r3, g10r4, g10r5, g10r6, g10r7, g10r8]
  g11:
    cost: 1
    covers: [g11r1, g11r2, g11r3, g11r4, g11r5, g11r6, g11r7, g11r8, g11r9]
  g12:
    cost: 1
    covers: [g12r1, g12r2, g12r3, g12r4, g12r5, g12r6, g12r7, g12r8, g12r9]
  g13:
    cost: 1
    covers: [g13r1, g13r2, g13r3, g13r4, g13r5, g13r6, g13r7, g13r8, g13r9, g13r10]
  g14:
    cost: 1
    covers: [g14r1, g14r2, g14r3, g14r4, g14r5, g14r6, g14r7, g14r8, g14r9, g14r10]
  g15:
    cost: 1
    covers: [g15r1, g15r2, g15r3, g15r4, g15r5, g15r6, g15r7, g15r8, g15r9, g15r10, g15r11]
  g16:
    cost: 1
    covers: [g16r1, g16r2, g16r3, g16r4, g16r5, g16r6, g16r7, g16r8, g16r9, g16r10, g16r11, g16r12]
  r1:
    cost: 1
    covers: [g1r1, g2r1, g3r1, g4r1, g5r1, g6r1, g7r1, g8r1, g9r1, g10r1, g11r1, g12r1, g13r1, g14r1, g15r1, g16r1, r1]
  r2:
    cost: 1
    covers: [g1r2, g2r2, g3r2, g4r2, g5r2, g6r2, g7r2, g8r2, g9r2, g10r2, g11r2, g12r2, g13r2, g14r2, g15r2, g16r2, r2]
  r3:
    cost: 1
    covers: [g2r3, g3r3, g4r3, g5r3, g6r3, g7r3, g8r3, g9r3, g10r3, g11r3, g12r3, g13r3, g14r3, g15r3, g16r3, r3]
  r4:
    cost: 1
    covers: [g3r4, g4r4, g5r4, g6r4, g7r4, g8r4, g9r4, g10r4, g11r4, g12r4, g13r4, g14r4, g15r4, g16r4, r4]
  r5:
    cost: 1
    covers: [g4r5, g5r5, g6r5, g7r5, g8r5, g9r5, g10r5, g11r5, g12r5, g13r5, g14r5, g15r5, g16r5, r5]
  r6:
    cost: 1
    covers: [g5r6, g6r6, g7r6, g8r6, g9r6, g10r6, g11r6, g12r6, g13r6, g14r6, g15r6, g16r6, r6]
  r7:
    cost: 1
    covers: [g7r7, g8r7, g9r7, g10r7, g11r7, g12r7, g13r7, g14r7, g15r7, g16r7, r7]
  r8:
    cost: 1
    covers: [g9r8, g10r8, g11r8, g12r8, g13r8, g14r8, g15r8, g16r8, r8]
  r9:
    cost: 1
    covers: [g11r9, g12r9, g13r9, g14r9, g15r9, g16r9, r9]
  r10:
    cost: 1
    covers: [g13r10, g14r10, g15r10, g16r10, r10]
  r11:
    cost: 1
    covers: [g15r11, g16r11, r11]
  r12:
    cost: 1
    covers: [g16r12, r12]
  r13:
    cost: 1
    covers: [r13]
  r14:
    cost: 1
    covers: [r14]
  r15:
    cost: 1
    covers: [r15]
  r16:
    cost: 1
    covers: [r16]
targets:
  g1r1:
    weight: 49999979/100000000
    covers: [g1r1]
    goal: 1
  g1r2:
    weight: 49999979/100000000
    covers: [g1r2]
    goal: 1
  g2r1:
    weight: 16817333/100000000
    covers: [g2r1]
    goal: 1
  g2r2:
    weight: 16817333/100000000
    covers: [g2r2]
    goal: 1
  g2r3:
    weight: 16365313/100000000
    covers: [g2r3]
    goal: 1
  g3r1:
    weight: 8295701/100000000
    covers: [g3r1]
    goal: 1
  g3r2:
    weight: 8295701/100000000
    covers: [g3r2]
    goal: 1
  g3r3:
    weight: 8295701/100000000
    covers: [g3r3]
    goal: 1
  g3r4:
    weight: 8295543/100000000
    covers: [g3r4]
    goal: 1
  g4r1:
    weight: 5421971/100000000
    covers: [g4r1]
    goal: 1
  g4r2:
    weight: 5421971/100000000
    covers: [g4r2]
    goal: 1
  g4r3:
    weight: 5421971/100000000
    covers: [g4r3]
    goal: 1
  g4r4:
    weight: 5421971/100000000
    covers: [g4r4]
    goal: 1
  g4r5:
    weight: 3199061/100000000
    covers: [g4r5]
    goal: 1
  g5r1:
    weight: 385963/10000000
    covers: [g5r1]
    goal: 1
  g5r2:
    weight: 385963/10000000
    covers: [g5r2]
    goal: 1
  g5r3:
    weight: 385963/10000000
    covers: [g5r3]
    goal: 1
  g5r4:
    weight: 385963/10000000
    covers: [g5r4]
    goal: 1
  g5r5:
    weight: 385963/10000000
    covers: [g5r5]
    goal: 1
  g5r6:
    weight: 20853/12500000
    covers: [g5r6]
    goal: 1
  g6r1:
    weight: 260089/10000000
    covers: [g6r1]
    goal: 1
  g6r2:
    weight: 260089/10000000
    covers: [g6r2]
    goal: 1
  g6r3:
    weight: 2600891/100000000
    covers: [g6r3]
    goal: 1
  g6r4:
    weight: 2600891/100000000
    covers: [g6r4]
    goal: 1
  g6r5:
    weight: 2600891/100000000
    covers: [g6r5]
    goal: 1
  g6r6:
    weight: 2600891/100000000
    covers: [g6r6]
    goal: 1
  g7r1:
    weight: 423881/20000000
    covers: [g7r1]
    goal: 1
  g7r2:
    weight: 423881/20000000
    covers: [g7r2]
    goal: 1
  g7r3:
    weight: 423881/20000000
    covers: [g7r3]
    goal: 1
  g7r4:
    weight: 423881/20000000
    covers: [g7r4]
    goal: 1
  g7r5:
    weight: 423881/20000000
    covers: [g7r5]
    goal: 1
  g7r6:
    weight: 423881/20000000
    covers: [g7r6]
    goal: 1
  g7r7:
    weight: 36003/12500000
    covers: [g7r7]
    goal: 1
  g8r1:
    weight: 1555007/100000000
    covers: [g8r1]
    goal: 1
  g8r2:
    weight: 1555007/100000000
    covers: [g8r2]
    goal: 1
  g8r3:
    weight: 1555007/100000000
    covers: [g8r3]
    goal: 1
  g8r4:
    weight: 1555007/100000000
    covers: [g8r4]
    goal: 1
  g8r5:
    weight: 1555007/100000000
    covers: [g8r5]
    goal: 1
  g8r6:
    weight: 1555007/100000000
    covers: [g8r6]
    goal: 1
  g8r7:
    weight: 1555007/100000000
    covers: [g8r7]
    goal: 1
  g9r1:
    weight: 663123/50000000
    covers: [g9r1]
    goal: 1
  g9r2:
    weight: 663123/50000000
    covers: [g9r2]
    goal: 1
  g9r3:
    weight: 663123/50000000
    covers: [g9r3]
    goal: 1
  g9r4:
    weight: 663123/50000000
    covers: [g9r4]
    goal: 1
  g9r5:
    weight: 663123/50000000
    covers: [g9r5]
    goal: 1
  g9r6:
    weight: 663123/50000000
    covers: [g9r6]
    goal: 1
  g9r7:
    weight: 663123/50000000
    covers: [g9r7]
    goal: 1
  g9r8:
    weight: 579/1250000
    covers: [g9r8]
    goal: 1
  g10r1:
    weight: 40019/4000000
    covers: [g10r1]
    goal: 1
  g10r2:
    weight: 40019/4000000
    covers: [g10r2]
    goal: 1
  g10r3:
    weight: 500237/50000000
    covers: [g10r3]
    goal: 1
  g10r4:
    weight: 500237/50000000
    covers: [g10r4]
    goal: 1
  g10r5:
    weight: 500237/50000000
    covers: [g10r5]
    goal: 1
  g10r6:
    weight: 500237/50000000
    covers: [g10r6]
    goal: 1
  g10r7:
    weight: 40019/4000000
    covers: [g10r7]
    goal: 1
  g10r8:
    weight: 40019/4000000
    covers: [g10r8]
    goal: 1
  g11r1:
    weight: 865033/100000000
    covers: [g11r1]
    goal: 1
  g11r2:
    weight: 865033/100000000
    covers: [g11r2]
    goal: 1
  g11r3:
    weight: 865033/100000000
    covers: [g11r3]
    goal: 1
  g11r4:
    weight: 865033/100000000
    covers: [g11r4]
    goal: 1
  g11r5:
    weight: 865033/100000000
    covers: [g11r5]
    goal: 1
  g11r6:
    weight: 865033/100000000
    covers: [g11r6]
    goal: 1
  g11r7:
    weight: 865033/100000000
    covers: [g11r7]
    goal: 1
  g11r8:
    weight: 865033/100000000
    covers: [g11r8]
    goal: 1
  g11r9:
    weight: 83057/100000000
    covers: [g11r9]
    goal: 1
  g12r1:
    weight: 42627/6250000
    covers: [g12r1]
    goal: 1
  g12r2:
    weight: 42627/6250000
    covers: [g12r2]
    goal: 1
  g12r3:
    weight: 42627/6250000
    covers: [g12r3]
    goal: 1
  g12r4:
    weight: 42627/6250000
    covers: [g12r4]
    goal: 1
  g12r5:
    weight: 42627/6250000
    covers: [g12r5]
    goal: 1
  g12r6:
    weight: 42627/6250000
    covers: [g12r6]
    goal: 1
  g12r7:
    weight: 42627/6250000
    covers: [g12r7]
    goal: 1
  g12r8:
    weight: 42627/6250000
    covers: [g12r8]
    goal: 1
  g12r9:
    weight: 42627/6250000
    covers: [g12r9]
    goal: 1
  g13r1:
    weight: 729/125000
    covers: [g13r1]
    goal: 1
  g13r2:
    weight: 729/125000
    covers: [g13r2]
    goal: 1
  g13r3:
    weight: 729/125000
    covers: [g13r3]
    goal: 1
  g13r4:
    weight: 729/125000
    covers: [g13r4]
    goal: 1
  g13r5:
    weight: 729/125000
    covers: [g13r5]
    goal: 1
  g13r6:
    weight: 729/125000
    covers: [g13r6]
    goal: 1
  g13r7:
    weight: 729/125000
    covers: [g13r7]
    goal: 1
  g13r8:
    weight: 729/125000
    covers: [g13r8]
    goal: 1
  g13r9:
    weight: 729/125000
    covers: [g13r9]
    goal: 1
  g13r10:
    weight: 6483/3125000
    covers: [g13r10]
    goal: 1
  g14r1:
    weight: 243653/50000000
    covers: [g14r1]
    goal: 1
  g14r2:
    weight: 243653/50000000
    covers: [g14r2]
    goal: 1
  g14r3:
    weight: 243653/50000000
    covers: [g14r3]
    goal: 1
  g14r4:
    weight: 243653/50000000
    covers: [g14r4]
    goal: 1
  g14r5:
    weight: 243653/50000000
    covers: [g14r5]
    goal: 1
  g14r6:
    weight: 243653/50000000
    covers: [g14r6]
    goal: 1
  g14r7:
    weight: 97461/20000000
    covers: [g14r7]
    goal: 1
  g14r8:
    weight: 97461/20000000
    covers: [g14r8]
    goal: 1
  g14r9:
    weight: 97461/20000000
    covers: [g14r9]
    goal: 1
  g14r10:
    weight: 97461/20000000
    covers: [g14r10]
    goal: 1
  g15r1:
    weight: 403533/100000000
    covers: [g15r1]
    goal: 1
  g15r2:
    weight: 403533/100000000
    covers: [g15r2]
    goal: 1
  g15r3:
    weight: 403533/100000000
    covers: [g15r3]
    goal: 1
  g15r4:
    weight: 403533/100000000
    covers: [g15r4]
    goal: 1
  g15r5:
    weight: 403533/100000000
    covers: [g15r5]
    goal: 1
  g15r6:
    weight: 403533/100000000
    covers: [g15r6]
    goal: 1
  g15r7:
    weight: 403533/100000000
    covers: [g15r7]
    goal: 1
  g15r8:
    weight: 403533/100000000
    covers: [g15r8]
    goal: 1
  g15r9:
    weight: 403533/100000000
    covers: [g15r9]
    goal: 1
  g15r10:
    weight: 403533/100000000
    covers: [g15r10]
    goal: 1
  g15r11:
    weight: 17521/5000000
    covers: [g15r11]
    goal: 1
  g16r1:
    weight: 338631/100000000
    covers: [g16r1]
    goal: 1
  g16r2:
    weight: 338631/100000000
    covers: [g16r2]
    goal: 1
  g16r3:
    weight: 338631/100000000
    covers: [g16r3]
    goal: 1
  g16r4:
    weight: 338631/100000000
    covers: [g16r4]
    goal: 1
  g16r5:
    weight: 338631/100000000
    covers: [g16r5]
    goal: 1
  g16r6:
    weight: 338631/100000000
    covers: [g16r6]
    goal: 1
  g16r7:
    weight: 338631/100000000
    covers: [g16r7]
    goal: 1
  g16r8:
    weight: 338631/100000000
    covers: [g16r8]
    goal: 1
  g16r9:
    weight: 338631/100000000
    covers: [g16r9]
    goal: 1
  g16r10:
    weight: 338631/100000000
    covers: [g16r10]
    goal: 1
  g16r11:
    weight: 338631/100000000
    covers: [g16r11]
    goal: 1
  g16r12:
    weight: 64319/25000000
    covers: [g16r12]
    goal: 1
  r1:
    weight: 1821793/50000000
    covers: [r1]
    goal: 1
  r2:
    weight: 1821793/50000000
    covers: [r2]
    goal: 1
  r3:
    weight: 1821793/50000000
    covers: [r3]
    goal: 1
  r4:
    weight: 1821793/50000000
    covers: [r4]
    goal: 1
  r5:
    weight: 1821793/50000000
    covers: [r5]
    goal: 1
  r6:
    weight: 1821793/50000000
    covers: [r6]
    goal: 1
  r7:
    weight: 1821793/50000000
    covers: [r7]
    goal: 1
  r8:
    weight: 1821793/50000000
    covers: [r8]
    goal: 1
  r9:
    weight: 1821793/50000000
    covers: [r9]
    goal: 1
  r10:
    weight: 1821793/50000000
    covers: [r10]
    goal: 1
  r11:
    weight: 1821793/50000000
    covers: [r11]
    goal: 1
  r12:
    weight: 1821793/50000000
    covers: [r12]
    goal: 1
  r13:
    weight: 3640061/100000000
    covers: [r13]
    goal: 1
  r14:
    weight: 3477803/100000000
    covers: [r14]
    goal: 1
  r15:
    weight: 337489/10000000
    covers: [r15]
    goal: 1
  r16:
    weight: 880977/100000000
    covers: [r16]
    goal: 1
policies:
  greedy: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16, r1, r2, r3, r4, r5, r6, r7, r8, r9,
    r10, r11, r12, r13, r14, r15, r16]
  rival: [r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, r16]
