format: 3
name: min-sum-with-costs
description: Found by covercheck bound greedy_cost/optimal_cost --targets any --only deterministic --integer 1
items:
  g1:
    cost: 18117/10000
    covers: [g1r1, g1r2, g1r3, g1r4, g1r5]
  g2:
    cost: 284457/100000
    covers: [g2r1, g2r2, g2r3, g2r4, g2r5, g2r6, g2r7, g2r8]
  g3:
    cost: 180079/50000
    covers: [g3r1, g3r2, g3r3, g3r4, g3r5, g3r6, g3r7, g3r8, g3r9]
  g4:
    cost: 444713/100000
    covers: [g4r1, g4r2, g4r3, g4r4, g4r5, g4r6, g4r7, g4r8, g4r9, g4r10, g4r11]
  g5:
    cost: 112561/20000
    covers: [g5r1, g5r2, g5r3, g5r4, g5r5, g5r6, g5r7, g5r8, g5r9, g5r10, g5r11, g5r12]
  g6:
    cost: 657943/100000
    covers: [g6r1, g6r2, g6r3, g6r4, g6r5, g6r6, g6r7, g6r8, g6r9, g6r10, g6r11, g6r12, g6r13]
  g7:
    cost: 757811/100000
    covers: [g7r1, g7r2, g7r3, g7r4, g7r5, g7r6, g7r7, g7r8, g7r9, g7r10, g7r11, g7r12, g7r13, g7r14]
  g8:
    cost: 187519/20000
    covers: [g8r1, g8r2, g8r3, g8r4, g8r5, g8r6, g8r7, g8r8, g8r9, g8r10, g8r11, g8r12, g8r13, g8r14, g8r15]
  g9:
    cost: 14893/1250
    covers: [g9r1, g9r2, g9r3, g9r4, g9r5, g9r6, g9r7, g9r8, g9r9, g9r10, g9r11, g9r12, g9r13, g9r14, g9r15, g9r16, g9r17]
  g10:
    cost: 73401/5000
    covers: [g10r1, g10r2, g10r3, g10r4, g10r5, g10r6, g10r7, g10r8, g10r9, g10r10, g10r11, g10r12, g10r13, g10r14, g10r15,
      g10r16, g10r17, g10r18]
  g11:
    cost: 90223/5000
    covers: [g11r1, g11r2, g11r3, g11r4, g11r5, g11r6, g11r7, g11r8, g11r9, g11r10, g11r11, g11r12, g11r13, g11r14, g11r15,
      g11r16, g11r17, g11r18, g11r19, g11r20]
  g12:
    cost: 231027/10000
    covers: [g12r1, g12r2, g12r3, g12r4, g12r5, g12r6, g12r7, g12r8, g12r9, g12r10, g12r11, g12r12, g12r13, g12r14, g12r15,
      g12r16, g12r17, g12r18, g12r19, g12r20, g12r21]
  g13:
    cost: 35483/1250
    covers: [g13r1, g13r2, g13r3, g13r4, g13r5, g13r6, g13r7, g13r8, g13r9, g13r10, g13r11, g13r12, g13r13, g13r14, g13r15,
      g13r16, g13r17, g13r18, g13r19, g13r20, g13r21, g13r22, g13r23]
  g14:
    cost: 353509/10000
    covers: [g14r1, g14r2, g14r3, g14r4, g14r5, g14r6, g14r7, g14r8, g14r9, g14r10, g14r11, g14r12, g14r13, g14r14, g14r15,
      g14r16, g14r17, g14r18, g14r19, g14r20, g14r21, g14r22, g14r23, g14r24]
  g15:
    cost: 423471/10000
    covers: [g15r1, g15r2, g15r3, g15r4, g15r5, g15r6, g15r7, g15r8, g15r9, g15r10, g15r11, g15r12, g15r13, g15r14, g15r15,
      g15r16, g15r17, g15r18, g15r19, g15r20, g15r21, g15r22, g15r23, g15r24, g15r25]
  g16:
    cost: 523521/10000
    covers: [g16r1, g16r2, g16r3, g16r4, g16r5, g16r6, g16r7, g16r8, g16r9, g16r10, g16r11, g16r12, g16r13, g16r14, g16r15,
      g16r16, g16r17, g16r18, g16r19, g16r20, g16r21, g16r22, g16r23, g16r24, g16r25, g16r26, g16r27]
  g17:
    cost: 626381/10000
    covers: [g17r1, g17r2, g17r3, g17r4, g17r5, g17r6, g17r7, g17r8, g17r9, g17r10, g17r11, g17r12, g17r13, g17r14, g17r15,
      g17r16, g17r17, g17r18, g17r19, g17r20, g17r21, g17r22, g17r23, g17r24, g17r25, g17r26, g17r27, g17r28]
  g18:
    cost: 752699/10000
    covers: [g18r1, g18r2, g18r3, g18r4, g18r5, g18r6, g18r7, g18r8, g18r9, g18r10, g18r11, g18r12, g18r13, g18r14, g18r15,
      g18r16, g18r17, g18r18, g18r19, g18r20, g18r21, g18r22, g18r23, g18r24, g18r25, g18r26, g18r27, g18r28, g18r29]
  g19:
    cost: 1821/20
    covers: [g19r1, g19r2, g19r3, g19r4, g19r5, g19r6, g19r7, g19r8, g19r9, g19r10, g19r11, g19r12, g19r13, g19r14, g19r15,
      g19r16, g19r17, g19r18, g19r19, g19r20, g19r21, g19r22, g19r23, g19r24, g19r25, g19r26, g19r27, g19r28, g19r29,
      g19r30]
  g20:
    cost: 110993/1000
    covers: [g20r1, g20r2, g20r3, g20r4, g20r5, g20r6, g20r7, g20r8, g20r9, g20r10, g20r11, g20r12, g20r13, g20r14, g20r15,
      g20r16, g20r17, g20r18, g20r19, g20r20, g20r21, g20r22, g20r23, g20r24, g20r25, g20r26, g20r27, g20r28, g20r29,
      g20r30, g20r31, g20r32]
  g21:
    cost: 65947/500
    covers: [g21r1, g21r2, g21r3, g21r4, g21r5, g21r6, g21r7, g21r8, g21r9, g21r10, g21r11, g21r12, g21r13, g21r14, g21r15,
      g21r16, g21r17, g21r18, g21r19, g21r20, g21r21, g21r22, g21r23, g21r24, g21r25, g21r26, g21r27, g21r28, g21r29,
      g21r30, g21r31, g21r32, g21r33]
  g22:
    cost: 155997/1000
    covers: [g22r1, g22r2, g22r3, g22r4, g22r5, g22r6, g22r7, g22r8, g22r9, g22r10, g22r11, g22r12, g22r13, g22r14, g22r15,
      g22r16, g22r17, g22r18, g22r19, g22r20, g22r21, g22r22, g22r23, g22r24, g22r25, g22r26, g22r27, g22r28, g22r29,
      g22r30, g22r31, g22r32, g22r33, g22r34]
  g23:
    cost: 274621/1000
    covers: [g23r1, g23r2, g23r3, g23r4, g23r5, g23r6, g23r7, g23r8, g23r9, g23r10, g23r11, g23r12, g23r13, g23r14, g23r15,
      g23r16, g23r17, g23r18, g23r19, g23r20, g23r21, g23r22, g23r23, g23r24, g23r25, g23r26, g23r27, g23r28, g23r29,
      g23r30, g23r31, g23r32, g23r33, g23r34, g23r35, g23r36]
  g24:
    cost: 511093/1000
    covers: [g24r1, g24r2, g24r3, g24r4, g24r5, g24r6, g24r7, g24r8, g24r9, g24r10, g24r11, g24r12, g24r13, g24r14, g24r15,
      g24r16, g24r17, g24r18, g24r19, g24r20, g24r21, g24r22, g24r23, g24r24, g24r25, g24r26, g24r27, g24r28, g24r29,
      g24r30, g24r31, g24r32, g24r33, g24r34, g24r35, g24r36]
  g25:
    cost: 12839/20
    covers: [g25r1, g25r2, g25r3, g25r4, g25r5, g25r6, g25r7, g25r8, g25r9, g25r10, g25r11, g25r12, g25r13, g25r14, g25r15,
      g25r16, g25r17, g25r18, g25r19, g25r20, g25r21, g25r22, g25r23, g25r24, g25r25, g25r26, g25r27, g25r28, g25r29,
      g25r30, g25r31, g25r32, g25r33, g25r34, g25r35, g25r36]
  g26:
    cost: 185441/250
    covers: [g26r1, g26r2, g26r3, g26r4, g26r5, g26r6, g26r7, g26r8, g26r9, g26r10, g26r11, g26r12, g26r13, g26r14, g26r15,
      g26r16, g26r17, g26r18, g26r19, g26r20, g26r21, g26r22, g26r23, g26r24, g26r25, g26r26, g26r27, g26r28, g26r29,
      g26r30, g26r31, g26r32, g26r33, g26r34, g26r35, g26r36]
  g27:
    cost: 402859/500
    covers: [g27r1, g27r2, g27r3, g27r4, g27r5, g27r6, g27r7, g27r8, g27r9, g27r10, g27r11, g27r12, g27r13, g27r14, g27r15,
      g27r16, g27r17, g27r18, g27r19, g27r20, g27r21, g27r22, g27r23, g27r24, g27r25, g27r26, g27r27, g27r28, g27r29,
      g27r30, g27r31, g27r32, g27r33, g27r34, g27r35, g27r36]
  g28:
    cost: 100857/125
    covers: [g28r1, g28r2, g28r3, g28r4, g28r5, g28r6, g28r7, g28r8, g28r9, g28r10, g28r11, g28r12, g28r13, g28r14, g28r15,
      g28r16, g28r17, g28r18, g28r19, g28r20, g28r21, g28r22, g28r23, g28r24, g28r25, g28r26, g28r27, g28r28, g28r29,
      g28r30, g28r31, g28r32, g28r33, g28r34, g28r35, g28r36]
  r1:
    cost: 10323/10000
    covers: [g1r1, g2r1, g3r1, g4r1, g5r1, g6r1, g7r1, g8r1, g9r1, g10r1, g11r1, g12r1, g13r1, g14r1, g15r1, g16r1, g17r1,
      g18r1, g19r1, g20r1, g21r1, g22r1, g23r1, g24r1, g25r1, g26r1, g27r1, g28r1, r1]
  r2:
    cost: 2021/2000
    covers: [g1r2, g2r2, g3r2, g4r2, g5r2, g6r2, g7r2, g8r2, g9r2, g10r2, g11r2, g12r2, g13r2, g14r2, g15r2, g16r2, g17r2,
      g18r2, g19r2, g20r2, g21r2, g22r2, g23r2, g24r2, g25r2, g26r2, g27r2, g28r2, r2]
  r3:
    cost: 38311/50000
    covers: [g1r3, g2r3, g3r3, g4r3, g5r3, g6r3, g7r3, g8r3, g9r3, g10r3, g11r3, g12r3, g13r3, g14r3, g15r3, g16r3, g17r3,
      g18r3, g19r3, g20r3, g21r3, g22r3, g23r3, g24r3, g25r3, g26r3, g27r3, g28r3, r3]
  r4:
    cost: 45559/50000
    covers: [g1r4, g2r4, g3r4, g4r4, g5r4, g6r4, g7r4, g8r4, g9r4, g10r4, g11r4, g12r4, g13r4, g14r4, g15r4, g16r4, g17r4,
      g18r4, g19r4, g20r4, g21r4, g22r4, g23r4, g24r4, g25r4, g26r4, g27r4, g28r4, r4]
  r5:
    cost: 10979/10000
    covers: [g1r5, g2r5, g3r5, g4r5, g5r5, g6r5, g7r5, g8r5, g9r5, g10r5, g11r5, g12r5, g13r5, g14r5, g15r5, g16r5, g17r5,
      g18r5, g19r5, g20r5, g21r5, g22r5, g23r5, g24r5, g25r5, g26r5, g27r5, g28r5, r5]
  r6:
    cost: 1677/1250
    covers: [g2r6, g3r6, g4r6, g5r6, g6r6, g7r6, g8r6, g9r6, g10r6, g11r6, g12r6, g13r6, g14r6, g15r6, g16r6, g17r6, g18r6,
      g19r6, g20r6, g21r6, g22r6, g23r6, g24r6, g25r6, g26r6, g27r6, g28r6, r6]
  r7:
    cost: 16639/10000
    covers: [g2r7, g3r7, g4r7, g5r7, g6r7, g7r7, g8r7, g9r7, g10r7, g11r7, g12r7, g13r7, g14r7, g15r7, g16r7, g17r7, g18r7,
      g19r7, g20r7, g21r7, g22r7, g23r7, g24r7, g25r7, g26r7, g27r7, g28r7, r7]
  r8:
    cost: 19503/10000
    covers: [g2r8, g3r8, g4r8, g5r8, g6r8, g7r8, g8r8, g9r8, g10r8, g11r8, g12r8, g13r8, g14r8, g15r8, g16r8, g17r8, g18r8,
      g19r8, g20r8, g21r8, g22r8, g23r8, g24r8, g25r8, g26r8, g27r8, g28r8, r8]
  r9:
    cost: 11409/5000
    covers: [g3r9, g4r9, g5r9, g6r9, g7r9, g8r9, g9r9, g10r9, g11r9, g12r9, g13r9, g14r9, g15r9, g16r9, g17r9, g18r9,
      g19r9, g20r9, g21r9, g22r9, g23r9, g24r9, g25r9, g26r9, g27r9, g28r9, r9]
  r10:
    cost: 26649/10000
    covers: [g4r10, g5r10, g6r10, g7r10, g8r10, g9r10, g10r10, g11r10, g12r10, g13r10, g14r10, g15r10, g16r10, g17r10,
      g18r10, g19r10, g20r10, g21r10, g22r10, g23r10, g24r10, g25r10, g26r10, g27r10, g28r10, r10]
  r11:
    cost: 31067/10000
    covers: [g4r11, g5r11, g6r11, g7r11, g8r11, g9r11, g10r11, g11r11, g12r11, g13r11, g14r11, g15r11, g16r11, g17r11,
      g18r11, g19r11, g20r11, g21r11, g22r11, g23r11, g24r11, g25r11, g26r11, g27r11, g28r11, r11]
  r12:
    cost: 4519/1250
    covers: [g5r12, g6r12, g7r12, g8r12, g9r12, g10r12, g11r12, g12r12, g13r12, g14r12, g15r12, g16r12, g17r12, g18r12,
      g19r12, g20r12, g21r12, g22r12, g23r12, g24r12, g25r12, g26r12, g27r12, g28r12, r12]
  r13:
    cost: 8399/2000
    covers: [g6r13, g7r13, g8r13, g9r13, g10r13, g11r13, g12r13, g13r13, g14r13, g15r13, g16r13, g17r13, g18r13, g19r13,
      g20r13, g21r13, g22r13, g23r13, g24r13, g25r13, g26r13, g27r13, g28r13, r13]
  r14:
    cost: 48697/10000
    covers: [g7r14, g8r14, g9r14, g10r14, g11r14, g12r14, g13r14, g14r14, g15r14, g16r14, g17r14, g18r14, g19r14, g20r14,
      g21r14, g22r14, g23r14, g24r14, g25r14, g26r14, g27r14, g28r14, r14]
  r15:
    cost: 56369/10000
    covers: [g8r15, g9r15, g10r15, g11r15, g12r15, g13r15, g14r15, g15r15, g16r15, g17r15, g18r15, g19r15, g20r15, g21r15,
      g22r15, g23r15, g24r15, g25r15, g26r15, g27r15, g28r15, r15]
  r16:
    cost: 4071/625
    covers: [g9r16, g10r16, g11r16, g12r16, g13r16, g14r16, g15r16, g16r16, g17r16, g18r16, g19r16, g20r16, g21r16, g22r16,
      g23r16, g24r16, g25r16, g26r16, g27r16, g28r16, r16]
  r17:
    cost: 73937/10000
    covers: [g9r17, g10r17, g11r17, g12r17, g13r17, g14r17, g15r17, g16r17, g17r17, g18r17, g19r17, g20r17, g21r17, g22r17,
      g23r17, g24r17, g25r17, g26r17, g27r17, g28r17, r17]
  r18:
    cost: 83077/10000
    covers: [g10r18, g11r18, g12r18, g13r18, g14r18, g15r18, g16r18, g17r18, g18r18, g19r18, g20r18, g21r18, g22r18, g23r18,
      g24r18, g25r18, g26r18, g27r18, g28r18, r18]
  r19:
    cost: 2311/250
    covers: [g11r19, g12r19, g13r19, g14r19, g15r19, g16r19, g17r19, g18r19, g19r19, g20r19, g21r19, g22r19, g23r19, g24r19,
      g25r19, g26r19, g27r19, g28r19, r19]
  r20:
    cost: 1019/100
    covers: [g11r20, g12r20, g13r20, g14r20, g15r20, g16r20, g17r20, g18r20, g19r20, g20r20, g21r20, g22r20, g23r20, g24r20,
      g25r20, g26r20, g27r20, g28r20, r20]
  r21:
    cost: 11131/1000
    covers: [g12r21, g13r21, g14r21, g15r21, g16r21, g17r21, g18r21, g19r21, g20r21, g21r21, g22r21, g23r21, g24r21, g25r21,
      g26r21, g27r21, g28r21, r21]
  r22:
    cost: 2457/200
    covers: [g13r22, g14r22, g15r22, g16r22, g17r22, g18r22, g19r22, g20r22, g21r22, g22r22, g23r22, g24r22, g25r22, g26r22,
      g27r22, g28r22, r22]
  r23:
    cost: 13701/1000
    covers: [g13r23, g14r23, g15r23, g16r23, g17r23, g18r23, g19r23, g20r23, g21r23, g22r23, g23r23, g24r23, g25r23, g26r23,
      g27r23, g28r23, r23]
  r24:
    cost: 15449/1000
    covers: [g14r24, g15r24, g16r24, g17r24, g18r24, g19r24, g20r24, g21r24, g22r24, g23r24, g24r24, g25r24, g26r24, g27r24,
      g28r24, r24]
  r25:
    cost: 2203/125
    covers: [g15r25, g16r25, g17r25, g18r25, g19r25, g20r25, g21r25, g22r25, g23r25, g24r25, g25r25, g26r25, g27r25, g28r25,
      r25]
  r26:
    cost: 20351/1000
    covers: [g16r26, g17r26, g18r26, g19r26, g20r26, g21r26, g22r26, g23r26, g24r26, g25r26, g26r26, g27r26, g28r26, r26]
  r27:
    cost: 23801/1000
    covers: [g16r27, g17r27, g18r27, g19r27, g20r27, g21r27, g22r27, g23r27, g24r27, g25r27, g26r27, g27r27, g28r27, r27]
  r28:
    cost: 28213/1000
    covers: [g17r28, g18r28, g19r28, g20r28, g21r28, g22r28, g23r28, g24r28, g25r28, g26r28, g27r28, g28r28, r28]
  r29:
    cost: 8479/250
    covers: [g18r29, g19r29, g20r29, g21r29, g22r29, g23r29, g24r29, g25r29, g26r29, g27r29, g28r29, r29]
  r30:
    cost: 20689/500
    covers: [g19r30, g20r30, g21r30, g22r30, g23r30, g24r30, g25r30, g26r30, g27r30, g28r30, r30]
  r31:
    cost: 24013/500
    covers: [g20r31, g21r31, g22r31, g23r31, g24r31, g25r31, g26r31, g27r31, g28r31, r31]
  r32:
    cost: 57513/1000
    covers: [g20r32, g21r32, g22r32, g23r32, g24r32, g25r32, g26r32, g27r32, g28r32, r32]
  r33:
    cost: 17819/250
    covers: [g21r33, g22r33, g23r33, g24r33, g25r33, g26r33, g27r33, g28r33, r33]
  r34:
    cost: 91713/1000
    covers: [g22r34, g23r34, g24r34, g25r34, g26r34, g27r34, g28r34, r34]
  r35:
    cost: 5257/50
    covers: [g23r35, g24r35, g25r35, g26r35, g27r35, g28r35, r35]
  r36:
    cost: 13897/100
    covers: [g23r36, g24r36, g25r36, g26r36, g27r36, g28r36, r36]
targets:
  g1r1:
    weight: 3569/62500
    covers: [g1r1]
    goal: 1
  g1r2:
    weight: 5443/100000
    covers: [g1r2]
    goal: 1
  g1r3:
    weight: 39011/1000000
    covers: [g1r3]
    goal: 1
  g1r4:
    weight: 14131/500000
    covers: [g1r4]
    goal: 1
  g1r5:
    weight: 619/40000
    covers: [g1r5]
    goal: 1
  g2r1:
    weight: 5527/250000
    covers: [g2r1]
    goal: 1
  g2r2:
    weight: 10821/500000
    covers: [g2r2]
    goal: 1
  g2r3:
    weight: 1641/100000
    covers: [g2r3]
    goal: 1
  g2r4:
    weight: 3903/200000
    covers: [g2r4]
    goal: 1
  g2r5:
    weight: 4703/200000
    covers: [g2r5]
    goal: 1
  g2r6:
    weight: 28593/1000000
    covers: [g2r6]
    goal: 1
  g2r7:
    weight: 15919/1000000
    covers: [g2r7]
    goal: 1
  g2r8:
    weight: 3723/2000000000
    covers: [g2r8]
    goal: 1
  g3r1:
    weight: 5411/500000
    covers: [g3r1]
    goal: 1
  g3r2:
    weight: 5297/500000
    covers: [g3r2]
    goal: 1
  g3r3:
    weight: 80329/10000000
    covers: [g3r3]
    goal: 1
  g3r4:
    weight: 95527/10000000
    covers: [g3r4]
    goal: 1
  g3r5:
    weight: 11511/1000000
    covers: [g3r5]
    goal: 1
  g3r6:
    weight: 2813/200000
    covers: [g3r6]
    goal: 1
  g3r7:
    weight: 4361/250000
    covers: [g3r7]
    goal: 1
  g3r8:
    weight: 20447/1000000
    covers: [g3r8]
    goal: 1
  g3r9:
    weight: 37017/5000000
    covers: [g3r9]
    goal: 1
  g4r1:
    weight: 66561/10000000
    covers: [g4r1]
    goal: 1
  g4r2:
    weight: 65159/10000000
    covers: [g4r2]
    goal: 1
  g4r3:
    weight: 49407/10000000
    covers: [g4r3]
    goal: 1
  g4r4:
    weight: 29377/5000000
    covers: [g4r4]
    goal: 1
  g4r5:
    weight: 70797/10000000
    covers: [g4r5]
    goal: 1
  g4r6:
    weight: 86509/10000000
    covers: [g4r6]
    goal: 1
  g4r7:
    weight: 10729/1000000
    covers: [g4r7]
    goal: 1
  g4r8:
    weight: 393/31250
    covers: [g4r8]
    goal: 1
  g4r9:
    weight: 7357/500000
    covers: [g4r9]
    goal: 1
  g4r10:
    weight: 7/625
    covers: [g4r10]
    goal: 1
  g4r11:
    weight: 10263/100000000
    covers: [g4r11]
    goal: 1
  g5r1:
    weight: 66/15625
    covers: [g5r1]
    goal: 1
  g5r2:
    weight: 41351/10000000
    covers: [g5r2]
    goal: 1
  g5r3:
    weight: 15677/5000000
    covers: [g5r3]
    goal: 1
  g5r4:
    weight: 18643/5000000
    covers: [g5r4]
    goal: 1
  g5r5:
    weight: 44929/10000000
    covers: [g5r5]
    goal: 1
  g5r6:
    weight: 549/100000
    covers: [g5r6]
    goal: 1
  g5r7:
    weight: 68087/10000000
    covers: [g5r7]
    goal: 1
  g5r8:
    weight: 79807/10000000
    covers: [g5r8]
    goal: 1
  g5r9:
    weight: 46687/5000000
    covers: [g5r9]
    goal: 1
  g5r10:
    weight: 2181/200000
    covers: [g5r10]
    goal: 1
  g5r11:
    weight: 12713/1000000
    covers: [g5r11]
    goal: 1
  g5r12:
    weight: 34419/10000000
    covers: [g5r12]
    goal: 1
  g6r1:
    weight: 3449/1250000
    covers: [g6r1]
    goal: 1
  g6r2:
    weight: 27011/10000000
    covers: [g6r2]
    goal: 1
  g6r3:
    weight: 20481/10000000
    covers: [g6r3]
    goal: 1
  g6r4:
    weight: 6089/2500000
    covers: [g6r4]
    goal: 1
  g6r5:
    weight: 7337/2500000
    covers: [g6r5]
    goal: 1
  g6r6:
    weight: 35861/10000000
    covers: [g6r6]
    goal: 1
  g6r7:
    weight: 11119/2500000
    covers: [g6r7]
    goal: 1
  g6r8:
    weight: 52131/10000000
    covers: [g6r8]
    goal: 1
  g6r9:
    weight: 30497/5000000
    covers: [g6r9]
    goal: 1
  g6r10:
    weight: 71233/10000000
    covers: [g6r10]
    goal: 1
  g6r11:
    weight: 41521/5000000
    covers: [g6r11]
    goal: 1
  g6r12:
    weight: 19327/2000000
    covers: [g6r12]
    goal: 1
  g6r13:
    weight: 1583/312500
    covers: [g6r13]
    goal: 1
  g7r1:
    weight: 18511/10000000
    covers: [g7r1]
    goal: 1
  g7r2:
    weight: 18121/10000000
    covers: [g7r2]
    goal: 1
  g7r3:
    weight: 687/500000
    covers: [g7r3]
    goal: 1
  g7r4:
    weight: 16339/10000000
    covers: [g7r4]
    goal: 1
  g7r5:
    weight: 19689/10000000
    covers: [g7r5]
    goal: 1
  g7r6:
    weight: 12029/5000000
    covers: [g7r6]
    goal: 1
  g7r7:
    weight: 29837/10000000
    covers: [g7r7]
    goal: 1
  g7r8:
    weight: 34973/10000000
    covers: [g7r8]
    goal: 1
  g7r9:
    weight: 20459/5000000
    covers: [g7r9]
    goal: 1
  g7r10:
    weight: 11947/2500000
    covers: [g7r10]
    goal: 1
  g7r11:
    weight: 5571/1000000
    covers: [g7r11]
    goal: 1
  g7r12:
    weight: 64829/10000000
    covers: [g7r12]
    goal: 1
  g7r13:
    weight: 75307/10000000
    covers: [g7r13]
    goal: 1
  g7r14:
    weight: 56113/10000000
    covers: [g7r14]
    goal: 1
  g8r1:
    weight: 6923/5000000
    covers: [g8r1]
    goal: 1
  g8r2:
    weight: 2711/2000000
    covers: [g8r2]
    goal: 1
  g8r3:
    weight: 5139/5000000
    covers: [g8r3]
    goal: 1
  g8r4:
    weight: 6111/5000000
    covers: [g8r4]
    goal: 1
  g8r5:
    weight: 1841/1250000
    covers: [g8r5]
    goal: 1
  g8r6:
    weight: 4499/2500000
    covers: [g8r6]
    goal: 1
  g8r7:
    weight: 22319/10000000
    covers: [g8r7]
    goal: 1
  g8r8:
    weight: 26161/10000000
    covers: [g8r8]
    goal: 1
  g8r9:
    weight: 1913/625000
    covers: [g8r9]
    goal: 1
  g8r10:
    weight: 35747/10000000
    covers: [g8r10]
    goal: 1
  g8r11:
    weight: 5209/1250000
    covers: [g8r11]
    goal: 1
  g8r12:
    weight: 24247/5000000
    covers: [g8r12]
    goal: 1
  g8r13:
    weight: 14083/2500000
    covers: [g8r13]
    goal: 1
  g8r14:
    weight: 65321/10000000
    covers: [g8r14]
    goal: 1
  g8r15:
    weight: 3807/625000
    covers: [g8r15]
    goal: 1
  g9r1:
    weight: 103/100000
    covers: [g9r1]
    goal: 1
  g9r2:
    weight: 10083/10000000
    covers: [g9r2]
    goal: 1
  g9r3:
    weight: 76451/100000000
    covers: [g9r3]
    goal: 1
  g9r4:
    weight: 22729/25000000
    covers: [g9r4]
    goal: 1
  g9r5:
    weight: 2191/2000000
    covers: [g9r5]
    goal: 1
  g9r6:
    weight: 6693/5000000
    covers: [g9r6]
    goal: 1
  g9r7:
    weight: 8301/5000000
    covers: [g9r7]
    goal: 1
  g9r8:
    weight: 973/500000
    covers: [g9r8]
    goal: 1
  g9r9:
    weight: 1423/625000
    covers: [g9r9]
    goal: 1
  g9r10:
    weight: 2659/1000000
    covers: [g9r10]
    goal: 1
  g9r11:
    weight: 15499/5000000
    covers: [g9r11]
    goal: 1
  g9r12:
    weight: 4509/1250000
    covers: [g9r12]
    goal: 1
  g9r13:
    weight: 20951/5000000
    covers: [g9r13]
    goal: 1
  g9r14:
    weight: 48589/10000000
    covers: [g9r14]
    goal: 1
  g9r15:
    weight: 56243/10000000
    covers: [g9r15]
    goal: 1
  g9r16:
    weight: 64841/10000000
    covers: [g9r16]
    goal: 1
  g9r17:
    weight: 6069/5000000
    covers: [g9r17]
    goal: 1
  g10r1:
    weight: 4761/6250000
    covers: [g10r1]
    goal: 1
  g10r2:
    weight: 74571/100000000
    covers: [g10r2]
    goal: 1
  g10r3:
    weight: 1767/3125000
    covers: [g10r3]
    goal: 1
  g10r4:
    weight: 33621/50000000
    covers: [g10r4]
    goal: 1
  g10r5:
    weight: 633/781250
    covers: [g10r5]
    goal: 1
  g10r6:
    weight: 49503/50000000
    covers: [g10r6]
    goal: 1
  g10r7:
    weight: 12279/10000000
    covers: [g10r7]
    goal: 1
  g10r8:
    weight: 1799/1250000
    covers: [g10r8]
    goal: 1
  g10r9:
    weight: 16839/10000000
    covers: [g10r9]
    goal: 1
  g10r10:
    weight: 9833/5000000
    covers: [g10r10]
    goal: 1
  g10r11:
    weight: 11463/5000000
    covers: [g10r11]
    goal: 1
  g10r12:
    weight: 26679/10000000
    covers: [g10r12]
    goal: 1
  g10r13:
    weight: 30991/10000000
    covers: [g10r13]
    goal: 1
  g10r14:
    weight: 1123/312500
    covers: [g10r14]
    goal: 1
  g10r15:
    weight: 20799/5000000
    covers: [g10r15]
    goal: 1
  g10r16:
    weight: 12017/2500000
    covers: [g10r16]
    goal: 1
  g10r17:
    weight: 27281/5000000
    covers: [g10r17]
    goal: 1
  g10r18:
    weight: 23389/10000000
    covers: [g10r18]
    goal: 1
  g11r1:
    weight: 56013/100000000
    covers: [g11r1]
    goal: 1
  g11r2:
    weight: 54833/100000000
    covers: [g11r2]
    goal: 1
  g11r3:
    weight: 41577/100000000
    covers: [g11r3]
    goal: 1
  g11r4:
    weight: 12361/25000000
    covers: [g11r4]
    goal: 1
  g11r5:
    weight: 29789/50000000
    covers: [g11r5]
    goal: 1
  g11r6:
    weight: 72801/100000000
    covers: [g11r6]
    goal: 1
  g11r7:
    weight: 5643/6250000
    covers: [g11r7]
    goal: 1
  g11r8:
    weight: 10583/10000000
    covers: [g11r8]
    goal: 1
  g11r9:
    weight: 6191/5000000
    covers: [g11r9]
    goal: 1
  g11r10:
    weight: 14461/10000000
    covers: [g11r10]
    goal: 1
  g11r11:
    weight: 8429/5000000
    covers: [g11r11]
    goal: 1
  g11r12:
    weight: 19617/10000000
    covers: [g11r12]
    goal: 1
  g11r13:
    weight: 5697/2500000
    covers: [g11r13]
    goal: 1
  g11r14:
    weight: 1057/400000
    covers: [g11r14]
    goal: 1
  g11r15:
    weight: 7647/2500000
    covers: [g11r15]
    goal: 1
  g11r16:
    weight: 7069/2000000
    covers: [g11r16]
    goal: 1
  g11r17:
    weight: 1003/250000
    covers: [g11r17]
    goal: 1
  g11r18:
    weight: 1127/250000
    covers: [g11r18]
    goal: 1
  g11r19:
    weight: 3293/1000000
    covers: [g11r19]
    goal: 1
  g11r20:
    weight: 7207/200000000000
    covers: [g11r20]
    goal: 1
  g12r1:
    weight: 2559/6250000
    covers: [g12r1]
    goal: 1
  g12r2:
    weight: 20041/50000000
    covers: [g12r2]
    goal: 1
  g12r3:
    weight: 3799/12500000
    covers: [g12r3]
    goal: 1
  g12r4:
    weight: 18071/50000000
    covers: [g12r4]
    goal: 1
  g12r5:
    weight: 871/2000000
    covers: [g12r5]
    goal: 1
  g12r6:
    weight: 10643/20000000
    covers: [g12r6]
    goal: 1
  g12r7:
    weight: 32999/50000000
    covers: [g12r7]
    goal: 1
  g12r8:
    weight: 38679/50000000
    covers: [g12r8]
    goal: 1
  g12r9:
    weight: 90509/100000000
    covers: [g12r9]
    goal: 1
  g12r10:
    weight: 1057/1000000
    covers: [g12r10]
    goal: 1
  g12r11:
    weight: 12323/10000000
    covers: [g12r11]
    goal: 1
  g12r12:
    weight: 717/500000
    covers: [g12r12]
    goal: 1
  g12r13:
    weight: 16657/10000000
    covers: [g12r13]
    goal: 1
  g12r14:
    weight: 4829/2500000
    covers: [g12r14]
    goal: 1
  g12r15:
    weight: 22359/10000000
    covers: [g12r15]
    goal: 1
  g12r16:
    weight: 6459/2500000
    covers: [g12r16]
    goal: 1
  g12r17:
    weight: 29327/10000000
    covers: [g12r17]
    goal: 1
  g12r18:
    weight: 4119/1250000
    covers: [g12r18]
    goal: 1
  g12r19:
    weight: 18333/5000000
    covers: [g12r19]
    goal: 1
  g12r20:
    weight: 40417/10000000
    covers: [g12r20]
    goal: 1
  g12r21:
    weight: 6843/5000000
    covers: [g12r21]
    goal: 1
  g13r1:
    weight: 29749/100000000
    covers: [g13r1]
    goal: 1
  g13r2:
    weight: 14561/50000000
    covers: [g13r2]
    goal: 1
  g13r3:
    weight: 11041/50000000
    covers: [g13r3]
    goal: 1
  g13r4:
    weight: 1313/5000000
    covers: [g13r4]
    goal: 1
  g13r5:
    weight: 15821/50000000
    covers: [g13r5]
    goal: 1
  g13r6:
    weight: 7733/20000000
    covers: [g13r6]
    goal: 1
  g13r7:
    weight: 2997/6250000
    covers: [g13r7]
    goal: 1
  g13r8:
    weight: 56207/100000000
    covers: [g13r8]
    goal: 1
  g13r9:
    weight: 32881/50000000
    covers: [g13r9]
    goal: 1
  g13r10:
    weight: 38401/50000000
    covers: [g13r10]
    goal: 1
  g13r11:
    weight: 89533/100000000
    covers: [g13r11]
    goal: 1
  g13r12:
    weight: 10419/10000000
    covers: [g13r12]
    goal: 1
  g13r13:
    weight: 12103/10000000
    covers: [g13r13]
    goal: 1
  g13r14:
    weight: 7017/5000000
    covers: [g13r14]
    goal: 1
  g13r15:
    weight: 3249/2000000
    covers: [g13r15]
    goal: 1
  g13r16:
    weight: 4693/2500000
    covers: [g13r16]
    goal: 1
  g13r17:
    weight: 5327/2500000
    covers: [g13r17]
    goal: 1
  g13r18:
    weight: 11971/5000000
    covers: [g13r18]
    goal: 1
  g13r19:
    weight: 26641/10000000
    covers: [g13r19]
    goal: 1
  g13r20:
    weight: 14683/5000000
    covers: [g13r20]
    goal: 1
  g13r21:
    weight: 401/125000
    covers: [g13r21]
    goal: 1
  g13r22:
    weight: 6111/2500000
    covers: [g13r22]
    goal: 1
  g13r23:
    weight: 26399/100000000
    covers: [g13r23]
    goal: 1
  g14r1:
    weight: 21483/100000000
    covers: [g14r1]
    goal: 1
  g14r2:
    weight: 2103/10000000
    covers: [g14r2]
    goal: 1
  g14r3:
    weight: 7973/50000000
    covers: [g14r3]
    goal: 1
  g14r4:
    weight: 18963/100000000
    covers: [g14r4]
    goal: 1
  g14r5:
    weight: 457/2000000
    covers: [g14r5]
    goal: 1
  g14r6:
    weight: 27921/100000000
    covers: [g14r6]
    goal: 1
  g14r7:
    weight: 8657/25000000
    covers: [g14r7]
    goal: 1
  g14r8:
    weight: 10147/25000000
    covers: [g14r8]
    goal: 1
  g14r9:
    weight: 371/781250
    covers: [g14r9]
    goal: 1
  g14r10:
    weight: 2773/5000000
    covers: [g14r10]
    goal: 1
  g14r11:
    weight: 32327/50000000
    covers: [g14r11]
    goal: 1
  g14r12:
    weight: 37619/50000000
    covers: [g14r12]
    goal: 1
  g14r13:
    weight: 43699/50000000
    covers: [g14r13]
    goal: 1
  g14r14:
    weight: 5067/5000000
    covers: [g14r14]
    goal: 1
  g14r15:
    weight: 11731/10000000
    covers: [g14r15]
    goal: 1
  g14r16:
    weight: 3389/2500000
    covers: [g14r16]
    goal: 1
  g14r17:
    weight: 15387/10000000
    covers: [g14r17]
    goal: 1
  g14r18:
    weight: 17289/10000000
    covers: [g14r18]
    goal: 1
  g14r19:
    weight: 9619/5000000
    covers: [g14r19]
    goal: 1
  g14r20:
    weight: 10603/5000000
    covers: [g14r20]
    goal: 1
  g14r21:
    weight: 11583/5000000
    covers: [g14r21]
    goal: 1
  g14r22:
    weight: 12783/5000000
    covers: [g14r22]
    goal: 1
  g14r23:
    weight: 28513/10000000
    covers: [g14r23]
    goal: 1
  g14r24:
    weight: 5931/5000000
    covers: [g14r24]
    goal: 1
  g15r1:
    weight: 1927/12500000
    covers: [g15r1]
    goal: 1
  g15r2:
    weight: 3773/25000000
    covers: [g15r2]
    goal: 1
  g15r3:
    weight: 11443/100000000
    covers: [g15r3]
    goal: 1
  g15r4:
    weight: 1701/12500000
    covers: [g15r4]
    goal: 1
  g15r5:
    weight: 8199/50000000
    covers: [g15r5]
    goal: 1
  g15r6:
    weight: 20037/100000000
    covers: [g15r6]
    goal: 1
  g15r7:
    weight: 497/2000000
    covers: [g15r7]
    goal: 1
  g15r8:
    weight: 29127/100000000
    covers: [g15r8]
    goal: 1
  g15r9:
    weight: 34079/100000000
    covers: [g15r9]
    goal: 1
  g15r10:
    weight: 199/500000
    covers: [g15r10]
    goal: 1
  g15r11:
    weight: 23199/50000000
    covers: [g15r11]
    goal: 1
  g15r12:
    weight: 53993/100000000
    covers: [g15r12]
    goal: 1
  g15r13:
    weight: 62719/100000000
    covers: [g15r13]
    goal: 1
  g15r14:
    weight: 9091/12500000
    covers: [g15r14]
    goal: 1
  g15r15:
    weight: 16837/20000000
    covers: [g15r15]
    goal: 1
  g15r16:
    weight: 97279/100000000
    covers: [g15r16]
    goal: 1
  g15r17:
    weight: 5521/5000000
    covers: [g15r17]
    goal: 1
  g15r18:
    weight: 12407/10000000
    covers: [g15r18]
    goal: 1
  g15r19:
    weight: 6903/5000000
    covers: [g15r19]
    goal: 1
  g15r20:
    weight: 7609/5000000
    covers: [g15r20]
    goal: 1
  g15r21:
    weight: 1039/625000
    covers: [g15r21]
    goal: 1
  g15r22:
    weight: 18347/10000000
    covers: [g15r22]
    goal: 1
  g15r23:
    weight: 10231/5000000
    covers: [g15r23]
    goal: 1
  g15r24:
    weight: 23073/10000000
    covers: [g15r24]
    goal: 1
  g15r25:
    weight: 17861/10000000
    covers: [g15r25]
    goal: 1
  g16r1:
    weight: 10993/100000000
    covers: [g16r1]
    goal: 1
  g16r2:
    weight: 10761/100000000
    covers: [g16r2]
    goal: 1
  g16r3:
    weight: 40799/500000000
    covers: [g16r3]
    goal: 1
  g16r4:
    weight: 97037/1000000000
    covers: [g16r4]
    goal: 1
  g16r5:
    weight: 11693/100000000
    covers: [g16r5]
    goal: 1
  g16r6:
    weight: 893/6250000
    covers: [g16r6]
    goal: 1
  g16r7:
    weight: 443/2500000
    covers: [g16r7]
    goal: 1
  g16r8:
    weight: 2077/10000000
    covers: [g16r8]
    goal: 1
  g16r9:
    weight: 24301/100000000
    covers: [g16r9]
    goal: 1
  g16r10:
    weight: 1419/5000000
    covers: [g16r10]
    goal: 1
  g16r11:
    weight: 6617/20000000
    covers: [g16r11]
    goal: 1
  g16r12:
    weight: 77/200000
    covers: [g16r12]
    goal: 1
  g16r13:
    weight: 44723/100000000
    covers: [g16r13]
    goal: 1
  g16r14:
    weight: 2593/5000000
    covers: [g16r14]
    goal: 1
  g16r15:
    weight: 6003/10000000
    covers: [g16r15]
    goal: 1
  g16r16:
    weight: 34683/50000000
    covers: [g16r16]
    goal: 1
  g16r17:
    weight: 78739/100000000
    covers: [g16r17]
    goal: 1
  g16r18:
    weight: 88473/100000000
    covers: [g16r18]
    goal: 1
  g16r19:
    weight: 24611/25000000
    covers: [g16r19]
    goal: 1
  g16r20:
    weight: 2713/2500000
    covers: [g16r20]
    goal: 1
  g16r21:
    weight: 5927/5000000
    covers: [g16r21]
    goal: 1
  g16r22:
    weight: 13083/10000000
    covers: [g16r22]
    goal: 1
  g16r23:
    weight: 14591/10000000
    covers: [g16r23]
    goal: 1
  g16r24:
    weight: 16453/10000000
    covers: [g16r24]
    goal: 1
  g16r25:
    weight: 18769/10000000
    covers: [g16r25]
    goal: 1
  g16r26:
    weight: 10751/5000000
    covers: [g16r26]
    goal: 1
  g16r27:
    weight: 6849/12500000
    covers: [g16r27]
    goal: 1
  g17r1:
    weight: 77881/1000000000
    covers: [g17r1]
    goal: 1
  g17r2:
    weight: 953/12500000
    covers: [g17r2]
    goal: 1
  g17r3:
    weight: 57809/1000000000
    covers: [g17r3]
    goal: 1
  g17r4:
    weight: 68747/1000000000
    covers: [g17r4]
    goal: 1
  g17r5:
    weight: 41419/500000000
    covers: [g17r5]
    goal: 1
  g17r6:
    weight: 5061/50000000
    covers: [g17r6]
    goal: 1
  g17r7:
    weight: 6277/50000000
    covers: [g17r7]
    goal: 1
  g17r8:
    weight: 2943/20000000
    covers: [g17r8]
    goal: 1
  g17r9:
    weight: 269/1562500
    covers: [g17r9]
    goal: 1
  g17r10:
    weight: 10053/50000000
    covers: [g17r10]
    goal: 1
  g17r11:
    weight: 23439/100000000
    covers: [g17r11]
    goal: 1
  g17r12:
    weight: 6819/25000000
    covers: [g17r12]
    goal: 1
  g17r13:
    weight: 6337/20000000
    covers: [g17r13]
    goal: 1
  g17r14:
    weight: 36741/100000000
    covers: [g17r14]
    goal: 1
  g17r15:
    weight: 42529/100000000
    covers: [g17r15]
    goal: 1
  g17r16:
    weight: 6143/12500000
    covers: [g17r16]
    goal: 1
  g17r17:
    weight: 6973/12500000
    covers: [g17r17]
    goal: 1
  g17r18:
    weight: 1567/2500000
    covers: [g17r18]
    goal: 1
  g17r19:
    weight: 4359/6250000
    covers: [g17r19]
    goal: 1
  g17r20:
    weight: 76879/100000000
    covers: [g17r20]
    goal: 1
  g17r21:
    weight: 5249/6250000
    covers: [g17r21]
    goal: 1
  g17r22:
    weight: 46343/50000000
    covers: [g17r22]
    goal: 1
  g17r23:
    weight: 10337/10000000
    covers: [g17r23]
    goal: 1
  g17r24:
    weight: 1457/1250000
    covers: [g17r24]
    goal: 1
  g17r25:
    weight: 13297/10000000
    covers: [g17r25]
    goal: 1
  g17r26:
    weight: 7677/5000000
    covers: [g17r26]
    goal: 1
  g17r27:
    weight: 8979/5000000
    covers: [g17r27]
    goal: 1
  g17r28:
    weight: 91709/100000000
    covers: [g17r28]
    goal: 1
  g18r1:
    weight: 54813/1000000000
    covers: [g18r1]
    goal: 1
  g18r2:
    weight: 26829/500000000
    covers: [g18r2]
    goal: 1
  g18r3:
    weight: 20343/500000000
    covers: [g18r3]
    goal: 1
  g18r4:
    weight: 189/3906250
    covers: [g18r4]
    goal: 1
  g18r5:
    weight: 58301/1000000000
    covers: [g18r5]
    goal: 1
  g18r6:
    weight: 1781/25000000
    covers: [g18r6]
    goal: 1
  g18r7:
    weight: 88353/1000000000
    covers: [g18r7]
    goal: 1
  g18r8:
    weight: 2589/25000000
    covers: [g18r8]
    goal: 1
  g18r9:
    weight: 12117/100000000
    covers: [g18r9]
    goal: 1
  g18r10:
    weight: 14151/100000000
    covers: [g18r10]
    goal: 1
  g18r11:
    weight: 16497/100000000
    covers: [g18r11]
    goal: 1
  g18r12:
    weight: 19197/100000000
    covers: [g18r12]
    goal: 1
  g18r13:
    weight: 223/1000000
    covers: [g18r13]
    goal: 1
  g18r14:
    weight: 12929/50000000
    covers: [g18r14]
    goal: 1
  g18r15:
    weight: 7483/25000000
    covers: [g18r15]
    goal: 1
  g18r16:
    weight: 34587/100000000
    covers: [g18r16]
    goal: 1
  g18r17:
    weight: 39261/100000000
    covers: [g18r17]
    goal: 1
  g18r18:
    weight: 22057/50000000
    covers: [g18r18]
    goal: 1
  g18r19:
    weight: 24543/50000000
    covers: [g18r19]
    goal: 1
  g18r20:
    weight: 13527/25000000
    covers: [g18r20]
    goal: 1
  g18r21:
    weight: 14777/25000000
    covers: [g18r21]
    goal: 1
  g18r22:
    weight: 4077/6250000
    covers: [g18r22]
    goal: 1
  g18r23:
    weight: 72751/100000000
    covers: [g18r23]
    goal: 1
  g18r24:
    weight: 20509/25000000
    covers: [g18r24]
    goal: 1
  g18r25:
    weight: 5849/6250000
    covers: [g18r25]
    goal: 1
  g18r26:
    weight: 5403/5000000
    covers: [g18r26]
    goal: 1
  g18r27:
    weight: 12639/10000000
    covers: [g18r27]
    goal: 1
  g18r28:
    weight: 14981/10000000
    covers: [g18r28]
    goal: 1
  g18r29:
    weight: 571/500000
    covers: [g18r29]
    goal: 1
  g19r1:
    weight: 38319/1000000000
    covers: [g19r1]
    goal: 1
  g19r2:
    weight: 4689/125000000
    covers: [g19r2]
    goal: 1
  g19r3:
    weight: 28443/1000000000
    covers: [g19r3]
    goal: 1
  g19r4:
    weight: 1353/40000000
    covers: [g19r4]
    goal: 1
  g19r5:
    weight: 20379/500000000
    covers: [g19r5]
    goal: 1
  g19r6:
    weight: 49803/1000000000
    covers: [g19r6]
    goal: 1
  g19r7:
    weight: 30883/500000000
    covers: [g19r7]
    goal: 1
  g19r8:
    weight: 36199/500000000
    covers: [g19r8]
    goal: 1
  g19r9:
    weight: 42353/500000000
    covers: [g19r9]
    goal: 1
  g19r10:
    weight: 49463/500000000
    covers: [g19r10]
    goal: 1
  g19r11:
    weight: 11533/100000000
    covers: [g19r11]
    goal: 1
  g19r12:
    weight: 671/5000000
    covers: [g19r12]
    goal: 1
  g19r13:
    weight: 15589/100000000
    covers: [g19r13]
    goal: 1
  g19r14:
    weight: 18077/100000000
    covers: [g19r14]
    goal: 1
  g19r15:
    weight: 837/4000000
    covers: [g19r15]
    goal: 1
  g19r16:
    weight: 1209/5000000
    covers: [g19r16]
    goal: 1
  g19r17:
    weight: 27447/100000000
    covers: [g19r17]
    goal: 1
  g19r18:
    weight: 771/2500000
    covers: [g19r18]
    goal: 1
  g19r19:
    weight: 6863/20000000
    covers: [g19r19]
    goal: 1
  g19r20:
    weight: 18913/50000000
    covers: [g19r20]
    goal: 1
  g19r21:
    weight: 20661/50000000
    covers: [g19r21]
    goal: 1
  g19r22:
    weight: 45603/100000000
    covers: [g19r22]
    goal: 1
  g19r23:
    weight: 50859/100000000
    covers: [g19r23]
    goal: 1
  g19r24:
    weight: 57351/100000000
    covers: [g19r24]
    goal: 1
  g19r25:
    weight: 65423/100000000
    covers: [g19r25]
    goal: 1
  g19r26:
    weight: 37773/50000000
    covers: [g19r26]
    goal: 1
  g19r27:
    weight: 17671/20000000
    covers: [g19r27]
    goal: 1
  g19r28:
    weight: 10473/10000000
    covers: [g19r28]
    goal: 1
  g19r29:
    weight: 1259/1000000
    covers: [g19r29]
    goal: 1
  g19r30:
    weight: 6307/5000000
    covers: [g19r30]
    goal: 1
  g20r1:
    weight: 13303/500000000
    covers: [g20r1]
    goal: 1
  g20r2:
    weight: 5209/200000000
    covers: [g20r2]
    goal: 1
  g20r3:
    weight: 19749/1000000000
    covers: [g20r3]
    goal: 1
  g20r4:
    weight: 4697/200000000
    covers: [g20r4]
    goal: 1
  g20r5:
    weight: 28299/1000000000
    covers: [g20r5]
    goal: 1
  g20r6:
    weight: 34579/1000000000
    covers: [g20r6]
    goal: 1
  g20r7:
    weight: 8577/200000000
    covers: [g20r7]
    goal: 1
  g20r8:
    weight: 12567/250000000
    covers: [g20r8]
    goal: 1
  g20r9:
    weight: 58813/1000000000
    covers: [g20r9]
    goal: 1
  g20r10:
    weight: 34343/500000000
    covers: [g20r10]
    goal: 1
  g20r11:
    weight: 80073/1000000000
    covers: [g20r11]
    goal: 1
  g20r12:
    weight: 4659/50000000
    covers: [g20r12]
    goal: 1
  g20r13:
    weight: 1353/12500000
    covers: [g20r13]
    goal: 1
  g20r14:
    weight: 12551/100000000
    covers: [g20r14]
    goal: 1
  g20r15:
    weight: 14529/100000000
    covers: [g20r15]
    goal: 1
  g20r16:
    weight: 4197/25000000
    covers: [g20r16]
    goal: 1
  g20r17:
    weight: 19057/100000000
    covers: [g20r17]
    goal: 1
  g20r18:
    weight: 21413/100000000
    covers: [g20r18]
    goal: 1
  g20r19:
    weight: 11913/50000000
    covers: [g20r19]
    goal: 1
  g20r20:
    weight: 26263/100000000
    covers: [g20r20]
    goal: 1
  g20r21:
    weight: 2869/10000000
    covers: [g20r21]
    goal: 1
  g20r22:
    weight: 31663/100000000
    covers: [g20r22]
    goal: 1
  g20r23:
    weight: 35313/100000000
    covers: [g20r23]
    goal: 1
  g20r24:
    weight: 1991/5000000
    covers: [g20r24]
    goal: 1
  g20r25:
    weight: 1817/4000000
    covers: [g20r25]
    goal: 1
  g20r26:
    weight: 52453/100000000
    covers: [g20r26]
    goal: 1
  g20r27:
    weight: 30673/50000000
    covers: [g20r27]
    goal: 1
  g20r28:
    weight: 18179/25000000
    covers: [g20r28]
    goal: 1
  g20r29:
    weight: 17483/20000000
    covers: [g20r29]
    goal: 1
  g20r30:
    weight: 2133/2000000
    covers: [g20r30]
    goal: 1
  g20r31:
    weight: 12221/10000000
    covers: [g20r31]
    goal: 1
  g20r32:
    weight: 20353/250000000
    covers: [g20r32]
    goal: 1
  g21r1:
    weight: 3669/200000000
    covers: [g21r1]
    goal: 1
  g21r2:
    weight: 8979/500000000
    covers: [g21r2]
    goal: 1
  g21r3:
    weight: 13617/1000000000
    covers: [g21r3]
    goal: 1
  g21r4:
    weight: 16193/1000000000
    covers: [g21r4]
    goal: 1
  g21r5:
    weight: 2439/125000000
    covers: [g21r5]
    goal: 1
  g21r6:
    weight: 11921/500000000
    covers: [g21r6]
    goal: 1
  g21r7:
    weight: 29569/1000000000
    covers: [g21r7]
    goal: 1
  g21r8:
    weight: 34659/1000000000
    covers: [g21r8]
    goal: 1
  g21r9:
    weight: 40551/1000000000
    covers: [g21r9]
    goal: 1
  g21r10:
    weight: 47359/1000000000
    covers: [g21r10]
    goal: 1
  g21r11:
    weight: 5521/100000000
    covers: [g21r11]
    goal: 1
  g21r12:
    weight: 64247/1000000000
    covers: [g21r12]
    goal: 1
  g21r13:
    weight: 74631/1000000000
    covers: [g21r13]
    goal: 1
  g21r14:
    weight: 86541/1000000000
    covers: [g21r14]
    goal: 1
  g21r15:
    weight: 10017/100000000
    covers: [g21r15]
    goal: 1
  g21r16:
    weight: 1447/12500000
    covers: [g21r16]
    goal: 1
  g21r17:
    weight: 657/5000000
    covers: [g21r17]
    goal: 1
  g21r18:
    weight: 3691/25000000
    covers: [g21r18]
    goal: 1
  g21r19:
    weight: 4107/25000000
    covers: [g21r19]
    goal: 1
  g21r20:
    weight: 4527/25000000
    covers: [g21r20]
    goal: 1
  g21r21:
    weight: 9891/50000000
    covers: [g21r21]
    goal: 1
  g21r22:
    weight: 2729/12500000
    covers: [g21r22]
    goal: 1
  g21r23:
    weight: 6087/25000000
    covers: [g21r23]
    goal: 1
  g21r24:
    weight: 429/1562500
    covers: [g21r24]
    goal: 1
  g21r25:
    weight: 783/2500000
    covers: [g21r25]
    goal: 1
  g21r26:
    weight: 18083/50000000
    covers: [g21r26]
    goal: 1
  g21r27:
    weight: 21149/50000000
    covers: [g21r27]
    goal: 1
  g21r28:
    weight: 25069/50000000
    covers: [g21r28]
    goal: 1
  g21r29:
    weight: 60273/100000000
    covers: [g21r29]
    goal: 1
  g21r30:
    weight: 14707/20000000
    covers: [g21r30]
    goal: 1
  g21r31:
    weight: 1707/2000000
    covers: [g21r31]
    goal: 1
  g21r32:
    weight: 10221/10000000
    covers: [g21r32]
    goal: 1
  g21r33:
    weight: 9331/125000000
    covers: [g21r33]
    goal: 1
  g22r1:
    weight: 12559/1000000000
    covers: [g22r1]
    goal: 1
  g22r2:
    weight: 2459/200000000
    covers: [g22r2]
    goal: 1
  g22r3:
    weight: 93223/10000000000
    covers: [g22r3]
    goal: 1
  g22r4:
    weight: 5543/500000000
    covers: [g22r4]
    goal: 1
  g22r5:
    weight: 6679/500000000
    covers: [g22r5]
    goal: 1
  g22r6:
    weight: 16323/1000000000
    covers: [g22r6]
    goal: 1
  g22r7:
    weight: 5061/250000000
    covers: [g22r7]
    goal: 1
  g22r8:
    weight: 23729/1000000000
    covers: [g22r8]
    goal: 1
  g22r9:
    weight: 13881/500000000
    covers: [g22r9]
    goal: 1
  g22r10:
    weight: 32423/1000000000
    covers: [g22r10]
    goal: 1
  g22r11:
    weight: 18899/500000000
    covers: [g22r11]
    goal: 1
  g22r12:
    weight: 8797/200000000
    covers: [g22r12]
    goal: 1
  g22r13:
    weight: 10219/200000000
    covers: [g22r13]
    goal: 1
  g22r14:
    weight: 3703/62500000
    covers: [g22r14]
    goal: 1
  g22r15:
    weight: 34291/500000000
    covers: [g22r15]
    goal: 1
  g22r16:
    weight: 79249/1000000000
    covers: [g22r16]
    goal: 1
  g22r17:
    weight: 89957/1000000000
    covers: [g22r17]
    goal: 1
  g22r18:
    weight: 2527/25000000
    covers: [g22r18]
    goal: 1
  g22r19:
    weight: 11247/100000000
    covers: [g22r19]
    goal: 1
  g22r20:
    weight: 12397/100000000
    covers: [g22r20]
    goal: 1
  g22r21:
    weight: 13543/100000000
    covers: [g22r21]
    goal: 1
  g22r22:
    weight: 7473/50000000
    covers: [g22r22]
    goal: 1
  g22r23:
    weight: 16669/100000000
    covers: [g22r23]
    goal: 1
  g22r24:
    weight: 18797/100000000
    covers: [g22r24]
    goal: 1
  g22r25:
    weight: 21443/100000000
    covers: [g22r25]
    goal: 1
  g22r26:
    weight: 619/2500000
    covers: [g22r26]
    goal: 1
  g22r27:
    weight: 14479/50000000
    covers: [g22r27]
    goal: 1
  g22r28:
    weight: 17163/50000000
    covers: [g22r28]
    goal: 1
  g22r29:
    weight: 2579/6250000
    covers: [g22r29]
    goal: 1
  g22r30:
    weight: 6293/12500000
    covers: [g22r30]
    goal: 1
  g22r31:
    weight: 913/1562500
    covers: [g22r31]
    goal: 1
  g22r32:
    weight: 2799/4000000
    covers: [g22r32]
    goal: 1
  g22r33:
    weight: 86719/100000000
    covers: [g22r33]
    goal: 1
  g22r34:
    weight: 23/156250000
    covers: [g22r34]
    goal: 1
  g23r1:
    weight: 11953/1000000000
    covers: [g23r1]
    goal: 1
  g23r2:
    weight: 11701/1000000000
    covers: [g23r2]
    goal: 1
  g23r3:
    weight: 44361/5000000000
    covers: [g23r3]
    goal: 1
  g23r4:
    weight: 10551/1000000000
    covers: [g23r4]
    goal: 1
  g23r5:
    weight: 12713/1000000000
    covers: [g23r5]
    goal: 1
  g23r6:
    weight: 3107/200000000
    covers: [g23r6]
    goal: 1
  g23r7:
    weight: 9633/500000000
    covers: [g23r7]
    goal: 1
  g23r8:
    weight: 22583/1000000000
    covers: [g23r8]
    goal: 1
  g23r9:
    weight: 13211/500000000
    covers: [g23r9]
    goal: 1
  g23r10:
    weight: 15429/500000000
    covers: [g23r10]
    goal: 1
  g23r11:
    weight: 35973/1000000000
    covers: [g23r11]
    goal: 1
  g23r12:
    weight: 41861/1000000000
    covers: [g23r12]
    goal: 1
  g23r13:
    weight: 48627/1000000000
    covers: [g23r13]
    goal: 1
  g23r14:
    weight: 56387/1000000000
    covers: [g23r14]
    goal: 1
  g23r15:
    weight: 65271/1000000000
    covers: [g23r15]
    goal: 1
  g23r16:
    weight: 37711/500000000
    covers: [g23r16]
    goal: 1
  g23r17:
    weight: 85613/1000000000
    covers: [g23r17]
    goal: 1
  g23r18:
    weight: 96197/1000000000
    covers: [g23r18]
    goal: 1
  g23r19:
    weight: 669/6250000
    covers: [g23r19]
    goal: 1
  g23r20:
    weight: 11799/100000000
    covers: [g23r20]
    goal: 1
  g23r21:
    weight: 12889/100000000
    covers: [g23r21]
    goal: 1
  g23r22:
    weight: 569/4000000
    covers: [g23r22]
    goal: 1
  g23r23:
    weight: 1983/12500000
    covers: [g23r23]
    goal: 1
  g23r24:
    weight: 17889/100000000
    covers: [g23r24]
    goal: 1
  g23r25:
    weight: 20407/100000000
    covers: [g23r25]
    goal: 1
  g23r26:
    weight: 4713/20000000
    covers: [g23r26]
    goal: 1
  g23r27:
    weight: 689/2500000
    covers: [g23r27]
    goal: 1
  g23r28:
    weight: 8167/25000000
    covers: [g23r28]
    goal: 1
  g23r29:
    weight: 4909/12500000
    covers: [g23r29]
    goal: 1
  g23r30:
    weight: 47913/100000000
    covers: [g23r30]
    goal: 1
  g23r31:
    weight: 55611/100000000
    covers: [g23r31]
    goal: 1
  g23r32:
    weight: 16649/25000000
    covers: [g23r32]
    goal: 1
  g23r33:
    weight: 20633/25000000
    covers: [g23r33]
    goal: 1
  g23r34:
    weight: 531/500000
    covers: [g23r34]
    goal: 1
  g23r35:
    weight: 1223/5000000
    covers: [g23r35]
    goal: 1
  g23r36:
    weight: 10387/10000000000
    covers: [g23r36]
    goal: 1
  g24r1:
    weight: 85527/10000000000
    covers: [g24r1]
    goal: 1
  g24r2:
    weight: 3349/400000000
    covers: [g24r2]
    goal: 1
  g24r3:
    weight: 15871/2500000000
    covers: [g24r3]
    goal: 1
  g24r4:
    weight: 15099/2000000000
    covers: [g24r4]
    goal: 1
  g24r5:
    weight: 9097/1000000000
    covers: [g24r5]
    goal: 1
  g24r6:
    weight: 2779/250000000
    covers: [g24r6]
    goal: 1
  g24r7:
    weight: 6893/500000000
    covers: [g24r7]
    goal: 1
  g24r8:
    weight: 16159/1000000000
    covers: [g24r8]
    goal: 1
  g24r9:
    weight: 9453/500000000
    covers: [g24r9]
    goal: 1
  g24r10:
    weight: 69/3125000
    covers: [g24r10]
    goal: 1
  g24r11:
    weight: 1287/50000000
    covers: [g24r11]
    goal: 1
  g24r12:
    weight: 14977/500000000
    covers: [g24r12]
    goal: 1
  g24r13:
    weight: 6959/200000000
    covers: [g24r13]
    goal: 1
  g24r14:
    weight: 40347/1000000000
    covers: [g24r14]
    goal: 1
  g24r15:
    weight: 2919/62500000
    covers: [g24r15]
    goal: 1
  g24r16:
    weight: 3373/62500000
    covers: [g24r16]
    goal: 1
  g24r17:
    weight: 3063/50000000
    covers: [g24r17]
    goal: 1
  g24r18:
    weight: 68833/1000000000
    covers: [g24r18]
    goal: 1
  g24r19:
    weight: 7659/100000000
    covers: [g24r19]
    goal: 1
  g24r20:
    weight: 42213/500000000
    covers: [g24r20]
    goal: 1
  g24r21:
    weight: 23057/250000000
    covers: [g24r21]
    goal: 1
  g24r22:
    weight: 5089/50000000
    covers: [g24r22]
    goal: 1
  g24r23:
    weight: 1419/12500000
    covers: [g24r23]
    goal: 1
  g24r24:
    weight: 2/15625
    covers: [g24r24]
    goal: 1
  g24r25:
    weight: 7301/50000000
    covers: [g24r25]
    goal: 1
  g24r26:
    weight: 8431/50000000
    covers: [g24r26]
    goal: 1
  g24r27:
    weight: 493/2500000
    covers: [g24r27]
    goal: 1
  g24r28:
    weight: 187/800000
    covers: [g24r28]
    goal: 1
  g24r29:
    weight: 28101/100000000
    covers: [g24r29]
    goal: 1
  g24r30:
    weight: 8571/25000000
    covers: [g24r30]
    goal: 1
  g24r31:
    weight: 2487/6250000
    covers: [g24r31]
    goal: 1
  g24r32:
    weight: 11913/25000000
    covers: [g24r32]
    goal: 1
  g24r33:
    weight: 11811/20000000
    covers: [g24r33]
    goal: 1
  g24r34:
    weight: 18997/25000000
    covers: [g24r34]
    goal: 1
  g24r35:
    weight: 17423/20000000
    covers: [g24r35]
    goal: 1
  g24r36:
    weight: 5757/5000000
    covers: [g24r36]
    goal: 1
  g25r1:
    weight: 19747/5000000000
    covers: [g25r1]
    goal: 1
  g25r2:
    weight: 19331/5000000000
    covers: [g25r2]
    goal: 1
  g25r3:
    weight: 7329/2500000000
    covers: [g25r3]
    goal: 1
  g25r4:
    weight: 17431/5000000000
    covers: [g25r4]
    goal: 1
  g25r5:
    weight: 5251/1250000000
    covers: [g25r5]
    goal: 1
  g25r6:
    weight: 51331/10000000000
    covers: [g25r6]
    goal: 1
  g25r7:
    weight: 63661/10000000000
    covers: [g25r7]
    goal: 1
  g25r8:
    weight: 74619/10000000000
    covers: [g25r8]
    goal: 1
  g25r9:
    weight: 10913/1250000000
    covers: [g25r9]
    goal: 1
  g25r10:
    weight: 2549/250000000
    covers: [g25r10]
    goal: 1
  g25r11:
    weight: 5943/500000000
    covers: [g25r11]
    goal: 1
  g25r12:
    weight: 1729/125000000
    covers: [g25r12]
    goal: 1
  g25r13:
    weight: 4017/250000000
    covers: [g25r13]
    goal: 1
  g25r14:
    weight: 2329/125000000
    covers: [g25r14]
    goal: 1
  g25r15:
    weight: 21567/1000000000
    covers: [g25r15]
    goal: 1
  g25r16:
    weight: 24921/1000000000
    covers: [g25r16]
    goal: 1
  g25r17:
    weight: 221/7812500
    covers: [g25r17]
    goal: 1
  g25r18:
    weight: 6357/200000000
    covers: [g25r18]
    goal: 1
  g25r19:
    weight: 4421/125000000
    covers: [g25r19]
    goal: 1
  g25r20:
    weight: 19493/500000000
    covers: [g25r20]
    goal: 1
  g25r21:
    weight: 42589/1000000000
    covers: [g25r21]
    goal: 1
  g25r22:
    weight: 23501/500000000
    covers: [g25r22]
    goal: 1
  g25r23:
    weight: 52419/1000000000
    covers: [g25r23]
    goal: 1
  g25r24:
    weight: 5911/100000000
    covers: [g25r24]
    goal: 1
  g25r25:
    weight: 6743/100000000
    covers: [g25r25]
    goal: 1
  g25r26:
    weight: 77863/1000000000
    covers: [g25r26]
    goal: 1
  g25r27:
    weight: 11383/125000000
    covers: [g25r27]
    goal: 1
  g25r28:
    weight: 5397/50000000
    covers: [g25r28]
    goal: 1
  g25r29:
    weight: 811/6250000
    covers: [g25r29]
    goal: 1
  g25r30:
    weight: 1979/12500000
    covers: [g25r30]
    goal: 1
  g25r31:
    weight: 147/800000
    covers: [g25r31]
    goal: 1
  g25r32:
    weight: 4401/20000000
    covers: [g25r32]
    goal: 1
  g25r33:
    weight: 2727/10000000
    covers: [g25r33]
    goal: 1
  g25r34:
    weight: 3509/10000000
    covers: [g25r34]
    goal: 1
  g25r35:
    weight: 10057/25000000
    covers: [g25r35]
    goal: 1
  g25r36:
    weight: 5317/10000000
    covers: [g25r36]
    goal: 1
  g26r1:
    weight: 46949/50000000000
    covers: [g26r1]
    goal: 1
  g26r2:
    weight: 1149/1250000000
    covers: [g26r2]
    goal: 1
  g26r3:
    weight: 34849/50000000000
    covers: [g26r3]
    goal: 1
  g26r4:
    weight: 16577/20000000000
    covers: [g26r4]
    goal: 1
  g26r5:
    weight: 49937/50000000000
    covers: [g26r5]
    goal: 1
  g26r6:
    weight: 3051/2500000000
    covers: [g26r6]
    goal: 1
  g26r7:
    weight: 3027/2000000000
    covers: [g26r7]
    goal: 1
  g26r8:
    weight: 17741/10000000000
    covers: [g26r8]
    goal: 1
  g26r9:
    weight: 20757/10000000000
    covers: [g26r9]
    goal: 1
  g26r10:
    weight: 24241/10000000000
    covers: [g26r10]
    goal: 1
  g26r11:
    weight: 1413/500000000
    covers: [g26r11]
    goal: 1
  g26r12:
    weight: 16443/5000000000
    covers: [g26r12]
    goal: 1
  g26r13:
    weight: 38201/10000000000
    covers: [g26r13]
    goal: 1
  g26r14:
    weight: 44297/10000000000
    covers: [g26r14]
    goal: 1
  g26r15:
    weight: 2051/400000000
    covers: [g26r15]
    goal: 1
  g26r16:
    weight: 237/40000000
    covers: [g26r16]
    goal: 1
  g26r17:
    weight: 8407/1250000000
    covers: [g26r17]
    goal: 1
  g26r18:
    weight: 7557/1000000000
    covers: [g26r18]
    goal: 1
  g26r19:
    weight: 84087/10000000000
    covers: [g26r19]
    goal: 1
  g26r20:
    weight: 9269/1000000000
    covers: [g26r20]
    goal: 1
  g26r21:
    weight: 5063/500000000
    covers: [g26r21]
    goal: 1
  g26r22:
    weight: 447/40000000
    covers: [g26r22]
    goal: 1
  g26r23:
    weight: 12463/1000000000
    covers: [g26r23]
    goal: 1
  g26r24:
    weight: 14053/1000000000
    covers: [g26r24]
    goal: 1
  g26r25:
    weight: 501/31250000
    covers: [g26r25]
    goal: 1
  g26r26:
    weight: 1157/62500000
    covers: [g26r26]
    goal: 1
  g26r27:
    weight: 21651/1000000000
    covers: [g26r27]
    goal: 1
  g26r28:
    weight: 25663/1000000000
    covers: [g26r28]
    goal: 1
  g26r29:
    weight: 30851/1000000000
    covers: [g26r29]
    goal: 1
  g26r30:
    weight: 941/25000000
    covers: [g26r30]
    goal: 1
  g26r31:
    weight: 43687/1000000000
    covers: [g26r31]
    goal: 1
  g26r32:
    weight: 52317/1000000000
    covers: [g26r32]
    goal: 1
  g26r33:
    weight: 12967/200000000
    covers: [g26r33]
    goal: 1
  g26r34:
    weight: 41713/500000000
    covers: [g26r34]
    goal: 1
  g26r35:
    weight: 95641/1000000000
    covers: [g26r35]
    goal: 1
  g26r36:
    weight: 12641/100000000
    covers: [g26r36]
    goal: 1
  g27r1:
    weight: 83869/1000000000000
    covers: [g27r1]
    goal: 1
  g27r2:
    weight: 41051/500000000000
    covers: [g27r2]
    goal: 1
  g27r3:
    weight: 31127/500000000000
    covers: [g27r3]
    goal: 1
  g27r4:
    weight: 4627/62500000000
    covers: [g27r4]
    goal: 1
  g27r5:
    weight: 89207/1000000000000
    covers: [g27r5]
    goal: 1
  g27r6:
    weight: 10901/100000000000
    covers: [g27r6]
    goal: 1
  g27r7:
    weight: 13519/100000000000
    covers: [g27r7]
    goal: 1
  g27r8:
    weight: 7923/50000000000
    covers: [g27r8]
    goal: 1
  g27r9:
    weight: 927/5000000000
    covers: [g27r9]
    goal: 1
  g27r10:
    weight: 5413/25000000000
    covers: [g27r10]
    goal: 1
  g27r11:
    weight: 25241/100000000000
    covers: [g27r11]
    goal: 1
  g27r12:
    weight: 29373/100000000000
    covers: [g27r12]
    goal: 1
  g27r13:
    weight: 34121/100000000000
    covers: [g27r13]
    goal: 1
  g27r14:
    weight: 19783/50000000000
    covers: [g27r14]
    goal: 1
  g27r15:
    weight: 45799/100000000000
    covers: [g27r15]
    goal: 1
  g27r16:
    weight: 26461/50000000000
    covers: [g27r16]
    goal: 1
  g27r17:
    weight: 60073/100000000000
    covers: [g27r17]
    goal: 1
  g27r18:
    weight: 67499/100000000000
    covers: [g27r18]
    goal: 1
  g27r19:
    weight: 37553/50000000000
    covers: [g27r19]
    goal: 1
  g27r20:
    weight: 8279/10000000000
    covers: [g27r20]
    goal: 1
  g27r21:
    weight: 90441/100000000000
    covers: [g27r21]
    goal: 1
  g27r22:
    weight: 24953/25000000000
    covers: [g27r22]
    goal: 1
  g27r23:
    weight: 2783/2500000000
    covers: [g27r23]
    goal: 1
  g27r24:
    weight: 1569/1250000000
    covers: [g27r24]
    goal: 1
  g27r25:
    weight: 14319/10000000000
    covers: [g27r25]
    goal: 1
  g27r26:
    weight: 3307/2000000000
    covers: [g27r26]
    goal: 1
  g27r27:
    weight: 9669/5000000000
    covers: [g27r27]
    goal: 1
  g27r28:
    weight: 11461/5000000000
    covers: [g27r28]
    goal: 1
  g27r29:
    weight: 6889/2500000000
    covers: [g27r29]
    goal: 1
  g27r30:
    weight: 1681/500000000
    covers: [g27r30]
    goal: 1
  g27r31:
    weight: 39021/10000000000
    covers: [g27r31]
    goal: 1
  g27r32:
    weight: 46729/10000000000
    covers: [g27r32]
    goal: 1
  g27r33:
    weight: 57911/10000000000
    covers: [g27r33]
    goal: 1
  g27r34:
    weight: 18629/2500000000
    covers: [g27r34]
    goal: 1
  g27r35:
    weight: 85427/10000000000
    covers: [g27r35]
    goal: 1
  g27r36:
    weight: 11291/1000000000
    covers: [g27r36]
    goal: 1
  g28r1:
    weight: 26173/100000000000000
    covers: [g28r1]
    goal: 1
  g28r2:
    weight: 12811/50000000000000
    covers: [g28r2]
    goal: 1
  g28r3:
    weight: 4857/25000000000000
    covers: [g28r3]
    goal: 1
  g28r4:
    weight: 23103/100000000000000
    covers: [g28r4]
    goal: 1
  g28r5:
    weight: 27839/100000000000000
    covers: [g28r5]
    goal: 1
  g28r6:
    weight: 34017/100000000000000
    covers: [g28r6]
    goal: 1
  g28r7:
    weight: 42189/100000000000000
    covers: [g28r7]
    goal: 1
  g28r8:
    weight: 49451/100000000000000
    covers: [g28r8]
    goal: 1
  g28r9:
    weight: 57857/100000000000000
    covers: [g28r9]
    goal: 1
  g28r10:
    weight: 6757/10000000000000
    covers: [g28r10]
    goal: 1
  g28r11:
    weight: 19693/25000000000000
    covers: [g28r11]
    goal: 1
  g28r12:
    weight: 45833/50000000000000
    covers: [g28r12]
    goal: 1
  g28r13:
    weight: 1331/1250000000000
    covers: [g28r13]
    goal: 1
  g28r14:
    weight: 12347/10000000000000
    covers: [g28r14]
    goal: 1
  g28r15:
    weight: 14293/10000000000000
    covers: [g28r15]
    goal: 1
  g28r16:
    weight: 4129/2500000000000
    covers: [g28r16]
    goal: 1
  g28r17:
    weight: 18747/10000000000000
    covers: [g28r17]
    goal: 1
  g28r18:
    weight: 4213/2000000000000
    covers: [g28r18]
    goal: 1
  g28r19:
    weight: 23439/10000000000000
    covers: [g28r19]
    goal: 1
  g28r20:
    weight: 6459/2500000000000
    covers: [g28r20]
    goal: 1
  g28r21:
    weight: 441/156250000000
    covers: [g28r21]
    goal: 1
  g28r22:
    weight: 31149/10000000000000
    covers: [g28r22]
    goal: 1
  g28r23:
    weight: 34739/10000000000000
    covers: [g28r23]
    goal: 1
  g28r24:
    weight: 39173/10000000000000
    covers: [g28r24]
    goal: 1
  g28r25:
    weight: 44687/10000000000000
    covers: [g28r25]
    goal: 1
  g28r26:
    weight: 129/25000000000
    covers: [g28r26]
    goal: 1
  g28r27:
    weight: 1207/200000000000
    covers: [g28r27]
    goal: 1
  g28r28:
    weight: 14307/2000000000000
    covers: [g28r28]
    goal: 1
  g28r29:
    weight: 17199/2000000000000
    covers: [g28r29]
    goal: 1
  g28r30:
    weight: 2623/250000000000
    covers: [g28r30]
    goal: 1
  g28r31:
    weight: 12177/1000000000000
    covers: [g28r31]
    goal: 1
  g28r32:
    weight: 14583/1000000000000
    covers: [g28r32]
    goal: 1
  g28r33:
    weight: 2259/125000000000
    covers: [g28r33]
    goal: 1
  g28r34:
    weight: 11627/500000000000
    covers: [g28r34]
    goal: 1
  g28r35:
    weight: 26659/1000000000000
    covers: [g28r35]
    goal: 1
  g28r36:
    weight: 8809/250000000000
    covers: [g28r36]
    goal: 1
  r1:
    weight: 45133/100000000000000000
    covers: [r1]
    goal: 1
  r2:
    weight: 22091/50000000000000000
    covers: [r2]
    goal: 1
  r3:
    weight: 33501/100000000000000000
    covers: [r3]
    goal: 1
  r4:
    weight: 249/625000000000000
    covers: [r4]
    goal: 1
  r5:
    weight: 9601/20000000000000000
    covers: [r5]
    goal: 1
  r6:
    weight: 2933/5000000000000000
    covers: [r6]
    goal: 1
  r7:
    weight: 291/400000000000000
    covers: [r7]
    goal: 1
  r8:
    weight: 85273/100000000000000000
    covers: [r8]
    goal: 1
  r9:
    weight: 99769/100000000000000000
    covers: [r9]
    goal: 1
  r10:
    weight: 2913/2500000000000000
    covers: [r10]
    goal: 1
  r11:
    weight: 13583/10000000000000000
    covers: [r11]
    goal: 1
  r12:
    weight: 15807/10000000000000000
    covers: [r12]
    goal: 1
  r13:
    weight: 9181/5000000000000000
    covers: [r13]
    goal: 1
  r14:
    weight: 5323/2500000000000000
    covers: [r14]
    goal: 1
  r15:
    weight: 12323/5000000000000000
    covers: [r15]
    goal: 1
  r16:
    weight: 28479/10000000000000000
    covers: [r16]
    goal: 1
  r17:
    weight: 32327/10000000000000000
    covers: [r17]
    goal: 1
  r18:
    weight: 9081/2500000000000000
    covers: [r18]
    goal: 1
  r19:
    weight: 40417/10000000000000000
    covers: [r19]
    goal: 1
  r20:
    weight: 5569/1250000000000000
    covers: [r20]
    goal: 1
  r21:
    weight: 4867/1000000000000000
    covers: [r21]
    goal: 1
  r22:
    weight: 53713/10000000000000000
    covers: [r22]
    goal: 1
  r23:
    weight: 117/19531250000000
    covers: [r23]
    goal: 1
  r24:
    weight: 67549/10000000000000000
    covers: [r24]
    goal: 1
  r25:
    weight: 38529/5000000000000000
    covers: [r25]
    goal: 1
  r26:
    weight: 4449/500000000000000
    covers: [r26]
    goal: 1
  r27:
    weight: 10407/1000000000000000
    covers: [r27]
    goal: 1
  r28:
    weight: 2467/200000000000000
    covers: [r28]
    goal: 1
  r29:
    weight: 14829/1000000000000000
    covers: [r29]
    goal: 1
  r30:
    weight: 4523/250000000000000
    covers: [r30]
    goal: 1
  r31:
    weight: 20999/1000000000000000
    covers: [r31]
    goal: 1
  r32:
    weight: 25147/1000000000000000
    covers: [r32]
    goal: 1
  r33:
    weight: 7791/250000000000000
    covers: [r33]
    goal: 1
  r34:
    weight: 401/10000000000000
    covers: [r34]
    goal: 1
  r35:
    weight: 45971/1000000000000000
    covers: [r35]
    goal: 1
  r36:
    weight: 60761/1000000000000000
    covers: [r36]
    goal: 1
policies:
  greedy: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16, g17, g18, g19, g20, g21, g22, g23, g24,
    g25, g26, g27, g28, r27, r21, r5, r13, r31, r32, r10, r6, r24, r9, r12, r30, r35, r4, r14, r34, r25, r18, r8, r33,
    r2, r29, r26, r15, r7, r3, r22, r19, r36, r16, r17, r23, r11, r20, r28, r1]
  rival: [r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, r16, r17, r18, r19, r20, r21, r22, r23, r24,
    r25, r26, r27, r28, r29, r30, r31, r32, r33, r34, r35, r36]
