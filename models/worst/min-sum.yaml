format: 3
name: min-sum
description: Found by covercheck bound greedy_cost/optimal_cost --targets any --only deterministic --integer 1 --only
  unit-costs
items:
  g1:
    cost: 1
    covers: [g1r1, g1r2, g1r3]
  g2:
    cost: 1
    covers: [g2r1, g2r2, g2r3, g2r4]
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
    covers: [g14r1, g14r2, g14r3, g14r4, g14r5, g14r6, g14r7, g14r8, g14r9, g14r10, g14r11]
  g15:
    cost: 1
    covers: [g15r1, g15r2, g15r3, g15r4, g15r5, g15r6, g15r7, g15r8, g15r9, g15r10, g15r11]
  g16:
    cost: 1
    covers: [g16r1, g16r2, g16r3, g16r4, g16r5, g16r6, g16r7, g16r8, g16r9, g16r10, g16r11]
  g17:
    cost: 1
    covers: [g17r1, g17r2, g17r3, g17r4, g17r5, g17r6, g17r7, g17r8, g17r9, g17r10, g17r11]
  g18:
    cost: 1
    covers: [g18r1, g18r2, g18r3, g18r4, g18r5, g18r6, g18r7, g18r8, g18r9, g18r10, g18r11, g18r12]
  g19:
    cost: 1
    covers: [g19r1, g19r2, g19r3, g19r4, g19r5, g19r6, g19r7, g19r8, g19r9, g19r10, g19r11, g19r12]
  r1:
    cost: 1
    covers: [g1r1, g2r1, g3r1, g4r1, g5r1, g6r1, g7r1, g8r1, g9r1, g10r1, g11r1, g12r1, g13r1, g14r1, g15r1, g16r1, g17r1,
      g18r1, g19r1, r1]
  r2:
    cost: 1
    covers: [g1r2, g2r2, g3r2, g4r2, g5r2, g6r2, g7r2, g8r2, g9r2, g10r2, g11r2, g12r2, g13r2, g14r2, g15r2, g16r2, g17r2,
      g18r2, g19r2, r2]
  r3:
    cost: 1
    covers: [g1r3, g2r3, g3r3, g4r3, g5r3, g6r3, g7r3, g8r3, g9r3, g10r3, g11r3, g12r3, g13r3, g14r3, g15r3, g16r3, g17r3,
      g18r3, g19r3, r3]
  r4:
    cost: 1
    covers: [g2r4, g3r4, g4r4, g5r4, g6r4, g7r4, g8r4, g9r4, g10r4, g11r4, g12r4, g13r4, g14r4, g15r4, g16r4, g17r4, g18r4,
      g19r4, r4]
  r5:
    cost: 1
    covers: [g4r5, g5r5, g6r5, g7r5, g8r5, g9r5, g10r5, g11r5, g12r5, g13r5, g14r5, g15r5, g16r5, g17r5, g18r5, g19r5,
      r5]
  r6:
    cost: 1
    covers: [g5r6, g6r6, g7r6, g8r6, g9r6, g10r6, g11r6, g12r6, g13r6, g14r6, g15r6, g16r6, g17r6, g18r6, g19r6, r6]
  r7:
    cost: 1
    covers: [g7r7, g8r7, g9r7, g10r7, g11r7, g12r7, g13r7, g14r7, g15r7, g16r7, g17r7, g18r7, g19r7, r7]
  r8:
    cost: 1
    covers: [g9r8, g10r8, g11r8, g12r8, g13r8, g14r8, g15r8, g16r8, g17r8, g18r8, g19r8, r8]
  r9:
    cost: 1
    covers: [g11r9, g12r9, g13r9, g14r9, g15r9, g16r9, g17r9, g18r9, g19r9, r9]
  r10:
    cost: 1
    covers: [g13r10, g14r10, g15r10, g16r10, g17r10, g18r10, g19r10, r10]
  r11:
    cost: 1
    covers: [g14r11, g15r11, g16r11, g17r11, g18r11, g19r11, r11]
  r12:
    cost: 1
    covers: [g18r12, g19r12, r12]
targets:
  g1r1:
    weight: 50009707/100000000
    covers: [g1r1]
    goal: 1
  g1r2:
    weight: 49989939/100000000
    covers: [g1r2]
    goal: 1
  g1r3:
    weight: 333/100000000
    covers: [g1r3]
    goal: 1
  g2r1:
    weight: 3332609/20000000
    covers: [g2r1]
    goal: 1
  g2r2:
    weight: 3332609/20000000
    covers: [g2r2]
    goal: 1
  g2r3:
    weight: 3332609/20000000
    covers: [g2r3]
    goal: 1
  g2r4:
    weight: 1137/100000000
    covers: [g2r4]
    goal: 1
  g3r1:
    weight: 8331807/100000000
    covers: [g3r1]
    goal: 1
  g3r2:
    weight: 8331807/100000000
    covers: [g3r2]
    goal: 1
  g3r3:
    weight: 8331807/100000000
    covers: [g3r3]
    goal: 1
  g3r4:
    weight: 4165903/50000000
    covers: [g3r4]
    goal: 1
  g4r1:
    weight: 5385017/100000000
    covers: [g4r1]
    goal: 1
  g4r2:
    weight: 5385017/100000000
    covers: [g4r2]
    goal: 1
  g4r3:
    weight: 5385017/100000000
    covers: [g4r3]
    goal: 1
  g4r4:
    weight: 5385017/100000000
    covers: [g4r4]
    goal: 1
  g4r5:
    weight: 431919/12500000
    covers: [g4r5]
    goal: 1
  g5r1:
    weight: 473057/12500000
    covers: [g5r1]
    goal: 1
  g5r2:
    weight: 473057/12500000
    covers: [g5r2]
    goal: 1
  g5r3:
    weight: 473057/12500000
    covers: [g5r3]
    goal: 1
  g5r4:
    weight: 473057/12500000
    covers: [g5r4]
    goal: 1
  g5r5:
    weight: 473057/12500000
    covers: [g5r5]
    goal: 1
  g5r6:
    weight: 688123/100000000
    covers: [g5r6]
    goal: 1
  g6r1:
    weight: 1318829/50000000
    covers: [g6r1]
    goal: 1
  g6r2:
    weight: 1318829/50000000
    covers: [g6r2]
    goal: 1
  g6r3:
    weight: 1318829/50000000
    covers: [g6r3]
    goal: 1
  g6r4:
    weight: 1318829/50000000
    covers: [g6r4]
    goal: 1
  g6r5:
    weight: 1318829/50000000
    covers: [g6r5]
    goal: 1
  g6r6:
    weight: 2637657/100000000
    covers: [g6r6]
    goal: 1
  g7r1:
    weight: 506551/25000000
    covers: [g7r1]
    goal: 1
  g7r2:
    weight: 506551/25000000
    covers: [g7r2]
    goal: 1
  g7r3:
    weight: 506551/25000000
    covers: [g7r3]
    goal: 1
  g7r4:
    weight: 506551/25000000
    covers: [g7r4]
    goal: 1
  g7r5:
    weight: 506551/25000000
    covers: [g7r5]
    goal: 1
  g7r6:
    weight: 506551/25000000
    covers: [g7r6]
    goal: 1
  g7r7:
    weight: 206213/20000000
    covers: [g7r7]
    goal: 1
  g8r1:
    weight: 1594583/100000000
    covers: [g8r1]
    goal: 1
  g8r2:
    weight: 1594583/100000000
    covers: [g8r2]
    goal: 1
  g8r3:
    weight: 199323/12500000
    covers: [g8r3]
    goal: 1
  g8r4:
    weight: 199323/12500000
    covers: [g8r4]
    goal: 1
  g8r5:
    weight: 199323/12500000
    covers: [g8r5]
    goal: 1
  g8r6:
    weight: 199323/12500000
    covers: [g8r6]
    goal: 1
  g8r7:
    weight: 1594583/100000000
    covers: [g8r7]
    goal: 1
  g9r1:
    weight: 1234617/100000000
    covers: [g9r1]
    goal: 1
  g9r2:
    weight: 1234617/100000000
    covers: [g9r2]
    goal: 1
  g9r3:
    weight: 1234617/100000000
    covers: [g9r3]
    goal: 1
  g9r4:
    weight: 1234617/100000000
    covers: [g9r4]
    goal: 1
  g9r5:
    weight: 1234617/100000000
    covers: [g9r5]
    goal: 1
  g9r6:
    weight: 1234617/100000000
    covers: [g9r6]
    goal: 1
  g9r7:
    weight: 1234617/100000000
    covers: [g9r7]
    goal: 1
  g9r8:
    weight: 925183/100000000
    covers: [g9r8]
    goal: 1
  g10r1:
    weight: 1041611/100000000
    covers: [g10r1]
    goal: 1
  g10r2:
    weight: 1041611/100000000
    covers: [g10r2]
    goal: 1
  g10r3:
    weight: 104161/10000000
    covers: [g10r3]
    goal: 1
  g10r4:
    weight: 104161/10000000
    covers: [g10r4]
    goal: 1
  g10r5:
    weight: 104161/10000000
    covers: [g10r5]
    goal: 1
  g10r6:
    weight: 1041611/100000000
    covers: [g10r6]
    goal: 1
  g10r7:
    weight: 1041611/100000000
    covers: [g10r7]
    goal: 1
  g10r8:
    weight: 1041611/100000000
    covers: [g10r8]
    goal: 1
  g11r1:
    weight: 819147/100000000
    covers: [g11r1]
    goal: 1
  g11r2:
    weight: 819147/100000000
    covers: [g11r2]
    goal: 1
  g11r3:
    weight: 819147/100000000
    covers: [g11r3]
    goal: 1
  g11r4:
    weight: 819147/100000000
    covers: [g11r4]
    goal: 1
  g11r5:
    weight: 819147/100000000
    covers: [g11r5]
    goal: 1
  g11r6:
    weight: 819147/100000000
    covers: [g11r6]
    goal: 1
  g11r7:
    weight: 819147/100000000
    covers: [g11r7]
    goal: 1
  g11r8:
    weight: 819147/100000000
    covers: [g11r8]
    goal: 1
  g11r9:
    weight: 369049/50000000
    covers: [g11r9]
    goal: 1
  g12r1:
    weight: 5753/800000
    covers: [g12r1]
    goal: 1
  g12r2:
    weight: 5753/800000
    covers: [g12r2]
    goal: 1
  g12r3:
    weight: 5753/800000
    covers: [g12r3]
    goal: 1
  g12r4:
    weight: 359563/50000000
    covers: [g12r4]
    goal: 1
  g12r5:
    weight: 359563/50000000
    covers: [g12r5]
    goal: 1
  g12r6:
    weight: 5753/800000
    covers: [g12r6]
    goal: 1
  g12r7:
    weight: 5753/800000
    covers: [g12r7]
    goal: 1
  g12r8:
    weight: 5753/800000
    covers: [g12r8]
    goal: 1
  g12r9:
    weight: 5753/800000
    covers: [g12r9]
    goal: 1
  g13r1:
    weight: 287987/50000000
    covers: [g13r1]
    goal: 1
  g13r2:
    weight: 287987/50000000
    covers: [g13r2]
    goal: 1
  g13r3:
    weight: 287987/50000000
    covers: [g13r3]
    goal: 1
  g13r4:
    weight: 287987/50000000
    covers: [g13r4]
    goal: 1
  g13r5:
    weight: 287987/50000000
    covers: [g13r5]
    goal: 1
  g13r6:
    weight: 287987/50000000
    covers: [g13r6]
    goal: 1
  g13r7:
    weight: 287987/50000000
    covers: [g13r7]
    goal: 1
  g13r8:
    weight: 287987/50000000
    covers: [g13r8]
    goal: 1
  g13r9:
    weight: 287987/50000000
    covers: [g13r9]
    goal: 1
  g13r10:
    weight: 142309/25000000
    covers: [g13r10]
    goal: 1
  g14r1:
    weight: 258077/50000000
    covers: [g14r1]
    goal: 1
  g14r2:
    weight: 258077/50000000
    covers: [g14r2]
    goal: 1
  g14r3:
    weight: 258077/50000000
    covers: [g14r3]
    goal: 1
  g14r4:
    weight: 258077/50000000
    covers: [g14r4]
    goal: 1
  g14r5:
    weight: 258077/50000000
    covers: [g14r5]
    goal: 1
  g14r6:
    weight: 258077/50000000
    covers: [g14r6]
    goal: 1
  g14r7:
    weight: 258077/50000000
    covers: [g14r7]
    goal: 1
  g14r8:
    weight: 258077/50000000
    covers: [g14r8]
    goal: 1
  g14r9:
    weight: 258077/50000000
    covers: [g14r9]
    goal: 1
  g14r10:
    weight: 258077/50000000
    covers: [g14r10]
    goal: 1
  g14r11:
    weight: 121/781250
    covers: [g14r11]
    goal: 1
  g15r1:
    weight: 105929/25000000
    covers: [g15r1]
    goal: 1
  g15r2:
    weight: 105929/25000000
    covers: [g15r2]
    goal: 1
  g15r3:
    weight: 105929/25000000
    covers: [g15r3]
    goal: 1
  g15r4:
    weight: 84743/20000000
    covers: [g15r4]
    goal: 1
  g15r5:
    weight: 84743/20000000
    covers: [g15r5]
    goal: 1
  g15r6:
    weight: 105929/25000000
    covers: [g15r6]
    goal: 1
  g15r7:
    weight: 105929/25000000
    covers: [g15r7]
    goal: 1
  g15r8:
    weight: 105929/25000000
    covers: [g15r8]
    goal: 1
  g15r9:
    weight: 105929/25000000
    covers: [g15r9]
    goal: 1
  g15r10:
    weight: 105929/25000000
    covers: [g15r10]
    goal: 1
  g15r11:
    weight: 105929/25000000
    covers: [g15r11]
    goal: 1
  g16r1:
    weight: 96299/25000000
    covers: [g16r1]
    goal: 1
  g16r2:
    weight: 96299/25000000
    covers: [g16r2]
    goal: 1
  g16r3:
    weight: 96299/25000000
    covers: [g16r3]
    goal: 1
  g16r4:
    weight: 385197/100000000
    covers: [g16r4]
    goal: 1
  g16r5:
    weight: 385197/100000000
    covers: [g16r5]
    goal: 1
  g16r6:
    weight: 96299/25000000
    covers: [g16r6]
    goal: 1
  g16r7:
    weight: 96299/25000000
    covers: [g16r7]
    goal: 1
  g16r8:
    weight: 96299/25000000
    covers: [g16r8]
    goal: 1
  g16r9:
    weight: 96299/25000000
    covers: [g16r9]
    goal: 1
  g16r10:
    weight: 96299/25000000
    covers: [g16r10]
    goal: 1
  g16r11:
    weight: 96299/25000000
    covers: [g16r11]
    goal: 1
  g17r1:
    weight: 350179/100000000
    covers: [g17r1]
    goal: 1
  g17r2:
    weight: 350179/100000000
    covers: [g17r2]
    goal: 1
  g17r3:
    weight: 350179/100000000
    covers: [g17r3]
    goal: 1
  g17r4:
    weight: 175089/50000000
    covers: [g17r4]
    goal: 1
  g17r5:
    weight: 175089/50000000
    covers: [g17r5]
    goal: 1
  g17r6:
    weight: 175089/50000000
    covers: [g17r6]
    goal: 1
  g17r7:
    weight: 175089/50000000
    covers: [g17r7]
    goal: 1
  g17r8:
    weight: 175089/50000000
    covers: [g17r8]
    goal: 1
  g17r9:
    weight: 175089/50000000
    covers: [g17r9]
    goal: 1
  g17r10:
    weight: 175089/50000000
    covers: [g17r10]
    goal: 1
  g17r11:
    weight: 350179/100000000
    covers: [g17r11]
    goal: 1
  g18r1:
    weight: 300461/100000000
    covers: [g18r1]
    goal: 1
  g18r2:
    weight: 300461/100000000
    covers: [g18r2]
    goal: 1
  g18r3:
    weight: 300461/100000000
    covers: [g18r3]
    goal: 1
  g18r4:
    weight: 300461/100000000
    covers: [g18r4]
    goal: 1
  g18r5:
    weight: 300461/100000000
    covers: [g18r5]
    goal: 1
  g18r6:
    weight: 300461/100000000
    covers: [g18r6]
    goal: 1
  g18r7:
    weight: 300461/100000000
    covers: [g18r7]
    goal: 1
  g18r8:
    weight: 300461/100000000
    covers: [g18r8]
    goal: 1
  g18r9:
    weight: 300461/100000000
    covers: [g18r9]
    goal: 1
  g18r10:
    weight: 300461/100000000
    covers: [g18r10]
    goal: 1
  g18r11:
    weight: 300461/100000000
    covers: [g18r11]
    goal: 1
  g18r12:
    weight: 24589/12500000
    covers: [g18r12]
    goal: 1
  g19r1:
    weight: 266777/100000000
    covers: [g19r1]
    goal: 1
  g19r2:
    weight: 266777/100000000
    covers: [g19r2]
    goal: 1
  g19r3:
    weight: 266777/100000000
    covers: [g19r3]
    goal: 1
  g19r4:
    weight: 266777/100000000
    covers: [g19r4]
    goal: 1
  g19r5:
    weight: 266777/100000000
    covers: [g19r5]
    goal: 1
  g19r6:
    weight: 266777/100000000
    covers: [g19r6]
    goal: 1
  g19r7:
    weight: 266777/100000000
    covers: [g19r7]
    goal: 1
  g19r8:
    weight: 266777/100000000
    covers: [g19r8]
    goal: 1
  g19r9:
    weight: 266777/100000000
    covers: [g19r9]
    goal: 1
  g19r10:
    weight: 266777/100000000
    covers: [g19r10]
    goal: 1
  g19r11:
    weight: 33347/12500000
    covers: [g19r11]
    goal: 1
  g19r12:
    weight: 33347/12500000
    covers: [g19r12]
    goal: 1
  r1:
    weight: 586909/20000000
    covers: [r1]
    goal: 1
  r2:
    weight: 586909/20000000
    covers: [r2]
    goal: 1
  r3:
    weight: 586909/20000000
    covers: [r3]
    goal: 1
  r4:
    weight: 586909/20000000
    covers: [r4]
    goal: 1
  r5:
    weight: 586909/20000000
    covers: [r5]
    goal: 1
  r6:
    weight: 586909/20000000
    covers: [r6]
    goal: 1
  r7:
    weight: 586909/20000000
    covers: [r7]
    goal: 1
  r8:
    weight: 586909/20000000
    covers: [r8]
    goal: 1
  r9:
    weight: 586909/20000000
    covers: [r9]
    goal: 1
  r10:
    weight: 586909/20000000
    covers: [r10]
    goal: 1
  r11:
    weight: 586909/20000000
    covers: [r11]
    goal: 1
  r12:
    weight: 586909/20000000
    covers: [r12]
    goal: 1
policies:
  greedy: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16, g17, g18, g19, r1, r2, r3, r4, r5, r6,
    r7, r8, r9, r10, r11, r12]
  rival: [r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12]
