format: 3
name: min-sum-with-costs
description: Found by covercheck bound greedy_cost/optimal_cost --targets any --only deterministic --integer 1
items:
  g1:
    cost: 4073/2500
    covers: [g1r1, g1r2, g1r3, g1r4, g1r5]
  g2:
    cost: 32787/12500
    covers: [g2r1, g2r2, g2r3, g2r4, g2r5, g2r6, g2r7]
  g3:
    cost: 189343/50000
    covers: [g3r1, g3r2, g3r3, g3r4, g3r5, g3r6, g3r7, g3r8, g3r9]
  g4:
    cost: 232389/50000
    covers: [g4r1, g4r2, g4r3, g4r4, g4r5, g4r6, g4r7, g4r8, g4r9, g4r10, g4r11]
  g5:
    cost: 263511/50000
    covers: [g5r1, g5r2, g5r3, g5r4, g5r5, g5r6, g5r7, g5r8, g5r9, g5r10, g5r11, g5r12]
  g6:
    cost: 574851/100000
    covers: [g6r1, g6r2, g6r3, g6r4, g6r5, g6r6, g6r7, g6r8, g6r9, g6r10, g6r11, g6r12, g6r13]
  g7:
    cost: 609149/100000
    covers: [g7r1, g7r2, g7r3, g7r4, g7r5, g7r6, g7r7, g7r8, g7r9, g7r10, g7r11, g7r12, g7r13, g7r14]
  g8:
    cost: 724963/100000
    covers: [g8r1, g8r2, g8r3, g8r4, g8r5, g8r6, g8r7, g8r8, g8r9, g8r10, g8r11, g8r12, g8r13, g8r14, g8r15]
  g9:
    cost: 861453/100000
    covers: [g9r1, g9r2, g9r3, g9r4, g9r5, g9r6, g9r7, g9r8, g9r9, g9r10, g9r11, g9r12, g9r13, g9r14, g9r15, g9r16]
  g10:
    cost: 6358/625
    covers: [g10r1, g10r2, g10r3, g10r4, g10r5, g10r6, g10r7, g10r8, g10r9, g10r10, g10r11, g10r12, g10r13, g10r14, g10r15,
      g10r16, g10r17, g10r18]
  g11:
    cost: 119117/10000
    covers: [g11r1, g11r2, g11r3, g11r4, g11r5, g11r6, g11r7, g11r8, g11r9, g11r10, g11r11, g11r12, g11r13, g11r14, g11r15,
      g11r16, g11r17, g11r18, g11r19]
  g12:
    cost: 69307/5000
    covers: [g12r1, g12r2, g12r3, g12r4, g12r5, g12r6, g12r7, g12r8, g12r9, g12r10, g12r11, g12r12, g12r13, g12r14, g12r15,
      g12r16, g12r17, g12r18, g12r19, g12r20]
  g13:
    cost: 80241/5000
    covers: [g13r1, g13r2, g13r3, g13r4, g13r5, g13r6, g13r7, g13r8, g13r9, g13r10, g13r11, g13r12, g13r13, g13r14, g13r15,
      g13r16, g13r17, g13r18, g13r19, g13r20, g13r21]
  g14:
    cost: 11562/625
    covers: [g14r1, g14r2, g14r3, g14r4, g14r5, g14r6, g14r7, g14r8, g14r9, g14r10, g14r11, g14r12, g14r13, g14r14, g14r15,
      g14r16, g14r17, g14r18, g14r19, g14r20, g14r21, g14r22]
  g15:
    cost: 212437/10000
    covers: [g15r1, g15r2, g15r3, g15r4, g15r5, g15r6, g15r7, g15r8, g15r9, g15r10, g15r11, g15r12, g15r13, g15r14, g15r15,
      g15r16, g15r17, g15r18, g15r19, g15r20, g15r21, g15r22, g15r23]
  g16:
    cost: 60801/2500
    covers: [g16r1, g16r2, g16r3, g16r4, g16r5, g16r6, g16r7, g16r8, g16r9, g16r10, g16r11, g16r12, g16r13, g16r14, g16r15,
      g16r16, g16r17, g16r18, g16r19, g16r20, g16r21, g16r22, g16r23]
  g17:
    cost: 34841/1250
    covers: [g17r1, g17r2, g17r3, g17r4, g17r5, g17r6, g17r7, g17r8, g17r9, g17r10, g17r11, g17r12, g17r13, g17r14, g17r15,
      g17r16, g17r17, g17r18, g17r19, g17r20, g17r21, g17r22, g17r23, g17r24]
  g18:
    cost: 318541/10000
    covers: [g18r1, g18r2, g18r3, g18r4, g18r5, g18r6, g18r7, g18r8, g18r9, g18r10, g18r11, g18r12, g18r13, g18r14, g18r15,
      g18r16, g18r17, g18r18, g18r19, g18r20, g18r21, g18r22, g18r23, g18r24, g18r25]
  g19:
    cost: 363371/10000
    covers: [g19r1, g19r2, g19r3, g19r4, g19r5, g19r6, g19r7, g19r8, g19r9, g19r10, g19r11, g19r12, g19r13, g19r14, g19r15,
      g19r16, g19r17, g19r18, g19r19, g19r20, g19r21, g19r22, g19r23, g19r24, g19r25, g19r26]
  g20:
    cost: 413841/10000
    covers: [g20r1, g20r2, g20r3, g20r4, g20r5, g20r6, g20r7, g20r8, g20r9, g20r10, g20r11, g20r12, g20r13, g20r14, g20r15,
      g20r16, g20r17, g20r18, g20r19, g20r20, g20r21, g20r22, g20r23, g20r24, g20r25, g20r26, g20r27]
  g21:
    cost: 470637/10000
    covers: [g21r1, g21r2, g21r3, g21r4, g21r5, g21r6, g21r7, g21r8, g21r9, g21r10, g21r11, g21r12, g21r13, g21r14, g21r15,
      g21r16, g21r17, g21r18, g21r19, g21r20, g21r21, g21r22, g21r23, g21r24, g21r25, g21r26, g21r27, g21r28]
  g22:
    cost: 26727/500
    covers: [g22r1, g22r2, g22r3, g22r4, g22r5, g22r6, g22r7, g22r8, g22r9, g22r10, g22r11, g22r12, g22r13, g22r14, g22r15,
      g22r16, g22r17, g22r18, g22r19, g22r20, g22r21, g22r22, g22r23, g22r24, g22r25, g22r26, g22r27, g22r28, g22r29]
  g23:
    cost: 1516/25
    covers: [g23r1, g23r2, g23r3, g23r4, g23r5, g23r6, g23r7, g23r8, g23r9, g23r10, g23r11, g23r12, g23r13, g23r14, g23r15,
      g23r16, g23r17, g23r18, g23r19, g23r20, g23r21, g23r22, g23r23, g23r24, g23r25, g23r26, g23r27, g23r28, g23r29,
      g23r30]
  g24:
    cost: 687309/10000
    covers: [g24r1, g24r2, g24r3, g24r4, g24r5, g24r6, g24r7, g24r8, g24r9, g24r10, g24r11, g24r12, g24r13, g24r14, g24r15,
      g24r16, g24r17, g24r18, g24r19, g24r20, g24r21, g24r22, g24r23, g24r24, g24r25, g24r26, g24r27, g24r28, g24r29,
      g24r30, g24r31, g24r32]
  g25:
    cost: 778663/10000
    covers: [g25r1, g25r2, g25r3, g25r4, g25r5, g25r6, g25r7, g25r8, g25r9, g25r10, g25r11, g25r12, g25r13, g25r14, g25r15,
      g25r16, g25r17, g25r18, g25r19, g25r20, g25r21, g25r22, g25r23, g25r24, g25r25, g25r26, g25r27, g25r28, g25r29,
      g25r30, g25r31, g25r32, g25r33]
  g26:
    cost: 55053/625
    covers: [g26r1, g26r2, g26r3, g26r4, g26r5, g26r6, g26r7, g26r8, g26r9, g26r10, g26r11, g26r12, g26r13, g26r14, g26r15,
      g26r16, g26r17, g26r18, g26r19, g26r20, g26r21, g26r22, g26r23, g26r24, g26r25, g26r26, g26r27, g26r28, g26r29,
      g26r30, g26r31, g26r32, g26r33, g26r34]
  g27:
    cost: 995627/10000
    covers: [g27r1, g27r2, g27r3, g27r4, g27r5, g27r6, g27r7, g27r8, g27r9, g27r10, g27r11, g27r12, g27r13, g27r14, g27r15,
      g27r16, g27r17, g27r18, g27r19, g27r20, g27r21, g27r22, g27r23, g27r24, g27r25, g27r26, g27r27, g27r28, g27r29,
      g27r30, g27r31, g27r32, g27r33, g27r34, g27r35]
  g28:
    cost: 112447/1000
    covers: [g28r1, g28r2, g28r3, g28r4, g28r5, g28r6, g28r7, g28r8, g28r9, g28r10, g28r11, g28r12, g28r13, g28r14, g28r15,
      g28r16, g28r17, g28r18, g28r19, g28r20, g28r21, g28r22, g28r23, g28r24, g28r25, g28r26, g28r27, g28r28, g28r29,
      g28r30, g28r31, g28r32, g28r33, g28r34, g28r35, g28r36]
  g29:
    cost: 126909/1000
    covers: [g29r1, g29r2, g29r3, g29r4, g29r5, g29r6, g29r7, g29r8, g29r9, g29r10, g29r11, g29r12, g29r13, g29r14, g29r15,
      g29r16, g29r17, g29r18, g29r19, g29r20, g29r21, g29r22, g29r23, g29r24, g29r25, g29r26, g29r27, g29r28, g29r29,
      g29r30, g29r31, g29r32, g29r33, g29r34, g29r35, g29r36, g29r37]
  g30:
    cost: 71559/500
    covers: [g30r1, g30r2, g30r3, g30r4, g30r5, g30r6, g30r7, g30r8, g30r9, g30r10, g30r11, g30r12, g30r13, g30r14, g30r15,
      g30r16, g30r17, g30r18, g30r19, g30r20, g30r21, g30r22, g30r23, g30r24, g30r25, g30r26, g30r27, g30r28, g30r29,
      g30r30, g30r31, g30r32, g30r33, g30r34, g30r35, g30r36, g30r37, g30r38]
  g31:
    cost: 40107/250
    covers: [g31r1, g31r2, g31r3, g31r4, g31r5, g31r6, g31r7, g31r8, g31r9, g31r10, g31r11, g31r12, g31r13, g31r14, g31r15,
      g31r16, g31r17, g31r18, g31r19, g31r20, g31r21, g31r22, g31r23, g31r24, g31r25, g31r26, g31r27, g31r28, g31r29,
      g31r30, g31r31, g31r32, g31r33, g31r34, g31r35, g31r36, g31r37, g31r38, g31r39]
  g32:
    cost: 22368/125
    covers: [g32r1, g32r2, g32r3, g32r4, g32r5, g32r6, g32r7, g32r8, g32r9, g32r10, g32r11, g32r12, g32r13, g32r14, g32r15,
      g32r16, g32r17, g32r18, g32r19, g32r20, g32r21, g32r22, g32r23, g32r24, g32r25, g32r26, g32r27, g32r28, g32r29,
      g32r30, g32r31, g32r32, g32r33, g32r34, g32r35, g32r36, g32r37, g32r38, g32r39, g32r40]
  g33:
    cost: 4011/20
    covers: [g33r1, g33r2, g33r3, g33r4, g33r5, g33r6, g33r7, g33r8, g33r9, g33r10, g33r11, g33r12, g33r13, g33r14, g33r15,
      g33r16, g33r17, g33r18, g33r19, g33r20, g33r21, g33r22, g33r23, g33r24, g33r25, g33r26, g33r27, g33r28, g33r29,
      g33r30, g33r31, g33r32, g33r33, g33r34, g33r35, g33r36, g33r37, g33r38, g33r39, g33r40]
  g34:
    cost: 234993/1000
    covers: [g34r1, g34r2, g34r3, g34r4, g34r5, g34r6, g34r7, g34r8, g34r9, g34r10, g34r11, g34r12, g34r13, g34r14, g34r15,
      g34r16, g34r17, g34r18, g34r19, g34r20, g34r21, g34r22, g34r23, g34r24, g34r25, g34r26, g34r27, g34r28, g34r29,
      g34r30, g34r31, g34r32, g34r33, g34r34, g34r35, g34r36, g34r37, g34r38, g34r39, g34r40, g34r41]
  g35:
    cost: 69149/250
    covers: [g35r1, g35r2, g35r3, g35r4, g35r5, g35r6, g35r7, g35r8, g35r9, g35r10, g35r11, g35r12, g35r13, g35r14, g35r15,
      g35r16, g35r17, g35r18, g35r19, g35r20, g35r21, g35r22, g35r23, g35r24, g35r25, g35r26, g35r27, g35r28, g35r29,
      g35r30, g35r31, g35r32, g35r33, g35r34, g35r35, g35r36, g35r37, g35r38, g35r39, g35r40, g35r41, g35r42]
  g36:
    cost: 32723/100
    covers: [g36r1, g36r2, g36r3, g36r4, g36r5, g36r6, g36r7, g36r8, g36r9, g36r10, g36r11, g36r12, g36r13, g36r14, g36r15,
      g36r16, g36r17, g36r18, g36r19, g36r20, g36r21, g36r22, g36r23, g36r24, g36r25, g36r26, g36r27, g36r28, g36r29,
      g36r30, g36r31, g36r32, g36r33, g36r34, g36r35, g36r36, g36r37, g36r38, g36r39, g36r40, g36r41, g36r42, g36r43]
  g37:
    cost: 77869/200
    covers: [g37r1, g37r2, g37r3, g37r4, g37r5, g37r6, g37r7, g37r8, g37r9, g37r10, g37r11, g37r12, g37r13, g37r14, g37r15,
      g37r16, g37r17, g37r18, g37r19, g37r20, g37r21, g37r22, g37r23, g37r24, g37r25, g37r26, g37r27, g37r28, g37r29,
      g37r30, g37r31, g37r32, g37r33, g37r34, g37r35, g37r36, g37r37, g37r38, g37r39, g37r40, g37r41, g37r42, g37r43,
      g37r44]
  g38:
    cost: 466247/1000
    covers: [g38r1, g38r2, g38r3, g38r4, g38r5, g38r6, g38r7, g38r8, g38r9, g38r10, g38r11, g38r12, g38r13, g38r14, g38r15,
      g38r16, g38r17, g38r18, g38r19, g38r20, g38r21, g38r22, g38r23, g38r24, g38r25, g38r26, g38r27, g38r28, g38r29,
      g38r30, g38r31, g38r32, g38r33, g38r34, g38r35, g38r36, g38r37, g38r38, g38r39, g38r40, g38r41, g38r42, g38r43,
      g38r44, g38r45]
  g39:
    cost: 70862/125
    covers: [g39r1, g39r2, g39r3, g39r4, g39r5, g39r6, g39r7, g39r8, g39r9, g39r10, g39r11, g39r12, g39r13, g39r14, g39r15,
      g39r16, g39r17, g39r18, g39r19, g39r20, g39r21, g39r22, g39r23, g39r24, g39r25, g39r26, g39r27, g39r28, g39r29,
      g39r30, g39r31, g39r32, g39r33, g39r34, g39r35, g39r36, g39r37, g39r38, g39r39, g39r40, g39r41, g39r42, g39r43,
      g39r44, g39r45, g39r46, g39r47]
  g40:
    cost: 681373/1000
    covers: [g40r1, g40r2, g40r3, g40r4, g40r5, g40r6, g40r7, g40r8, g40r9, g40r10, g40r11, g40r12, g40r13, g40r14, g40r15,
      g40r16, g40r17, g40r18, g40r19, g40r20, g40r21, g40r22, g40r23, g40r24, g40r25, g40r26, g40r27, g40r28, g40r29,
      g40r30, g40r31, g40r32, g40r33, g40r34, g40r35, g40r36, g40r37, g40r38, g40r39, g40r40, g40r41, g40r42, g40r43,
      g40r44, g40r45, g40r46, g40r47, g40r48]
  g41:
    cost: 812781/1000
    covers: [g41r1, g41r2, g41r3, g41r4, g41r5, g41r6, g41r7, g41r8, g41r9, g41r10, g41r11, g41r12, g41r13, g41r14, g41r15,
      g41r16, g41r17, g41r18, g41r19, g41r20, g41r21, g41r22, g41r23, g41r24, g41r25, g41r26, g41r27, g41r28, g41r29,
      g41r30, g41r31, g41r32, g41r33, g41r34, g41r35, g41r36, g41r37, g41r38, g41r39, g41r40, g41r41, g41r42, g41r43,
      g41r44, g41r45, g41r46, g41r47, g41r48, g41r49]
  g42:
    cost: 49417/50
    covers: [g42r1, g42r2, g42r3, g42r4, g42r5, g42r6, g42r7, g42r8, g42r9, g42r10, g42r11, g42r12, g42r13, g42r14, g42r15,
      g42r16, g42r17, g42r18, g42r19, g42r20, g42r21, g42r22, g42r23, g42r24, g42r25, g42r26, g42r27, g42r28, g42r29,
      g42r30, g42r31, g42r32, g42r33, g42r34, g42r35, g42r36, g42r37, g42r38, g42r39, g42r40, g42r41, g42r42, g42r43,
      g42r44, g42r45, g42r46, g42r47, g42r48, g42r49]
  g43:
    cost: 155809/100
    covers: [g43r1, g43r2, g43r3, g43r4, g43r5, g43r6, g43r7, g43r8, g43r9, g43r10, g43r11, g43r12, g43r13, g43r14, g43r15,
      g43r16, g43r17, g43r18, g43r19, g43r20, g43r21, g43r22, g43r23, g43r24, g43r25, g43r26, g43r27, g43r28, g43r29,
      g43r30, g43r31, g43r32, g43r33, g43r34, g43r35, g43r36, g43r37, g43r38, g43r39, g43r40, g43r41, g43r42, g43r43,
      g43r44, g43r45, g43r46, g43r47, g43r48, g43r49, g43r50, g43r51]
  g44:
    cost: 278011/100
    covers: [g44r1, g44r2, g44r3, g44r4, g44r5, g44r6, g44r7, g44r8, g44r9, g44r10, g44r11, g44r12, g44r13, g44r14, g44r15,
      g44r16, g44r17, g44r18, g44r19, g44r20, g44r21, g44r22, g44r23, g44r24, g44r25, g44r26, g44r27, g44r28, g44r29,
      g44r30, g44r31, g44r32, g44r33, g44r34, g44r35, g44r36, g44r37, g44r38, g44r39, g44r40, g44r41, g44r42, g44r43,
      g44r44, g44r45, g44r46, g44r47, g44r48, g44r49, g44r50, g44r51, g44r52]
  g45:
    cost: 180979/50
    covers: [g45r1, g45r2, g45r3, g45r4, g45r5, g45r6, g45r7, g45r8, g45r9, g45r10, g45r11, g45r12, g45r13, g45r14, g45r15,
      g45r16, g45r17, g45r18, g45r19, g45r20, g45r21, g45r22, g45r23, g45r24, g45r25, g45r26, g45r27, g45r28, g45r29,
      g45r30, g45r31, g45r32, g45r33, g45r34, g45r35, g45r36, g45r37, g45r38, g45r39, g45r40, g45r41, g45r42, g45r43,
      g45r44, g45r45, g45r46, g45r47, g45r48, g45r49, g45r50, g45r51, g45r52]
  g46:
    cost: 426009/100
    covers: [g46r1, g46r2, g46r3, g46r4, g46r5, g46r6, g46r7, g46r8, g46r9, g46r10, g46r11, g46r12, g46r13, g46r14, g46r15,
      g46r16, g46r17, g46r18, g46r19, g46r20, g46r21, g46r22, g46r23, g46r24, g46r25, g46r26, g46r27, g46r28, g46r29,
      g46r30, g46r31, g46r32, g46r33, g46r34, g46r35, g46r36, g46r37, g46r38, g46r39, g46r40, g46r41, g46r42, g46r43,
      g46r44, g46r45, g46r46, g46r47, g46r48, g46r49, g46r50, g46r51, g46r52]
  g47:
    cost: 102347/50
    covers: [g47r1, g47r2, g47r3, g47r4, g47r5, g47r6, g47r7, g47r8, g47r9, g47r10, g47r11, g47r12, g47r13, g47r14, g47r15,
      g47r16, g47r17, g47r18, g47r19, g47r20, g47r21, g47r22, g47r23, g47r24, g47r25, g47r26, g47r27, g47r28, g47r29,
      g47r30, g47r31, g47r32, g47r33, g47r34, g47r35, g47r36, g47r37, g47r38, g47r39, g47r40, g47r41, g47r42, g47r43,
      g47r44, g47r45, g47r46, g47r47, g47r48, g47r49, g47r50, g47r51, g47r52]
  g48:
    cost: 17207/10
    covers: [g48r1, g48r2, g48r3, g48r4, g48r5, g48r6, g48r7, g48r8, g48r9, g48r10, g48r11, g48r12, g48r13, g48r14, g48r15,
      g48r16, g48r17, g48r18, g48r19, g48r20, g48r21, g48r22, g48r23, g48r24, g48r25, g48r26, g48r27, g48r28, g48r29,
      g48r30, g48r31, g48r32, g48r33, g48r34, g48r35, g48r36, g48r37, g48r38, g48r39, g48r40, g48r41, g48r42, g48r43,
      g48r44, g48r45, g48r46, g48r47, g48r48, g48r49, g48r50, g48r51, g48r52]
  r1:
    cost: 2703/2500
    covers: [g1r1, g2r1, g3r1, g4r1, g5r1, g6r1, g7r1, g8r1, g9r1, g10r1, g11r1, g12r1, g13r1, g14r1, g15r1, g16r1, g17r1,
      g18r1, g19r1, g20r1, g21r1, g22r1, g23r1, g24r1, g25r1, g26r1, g27r1, g28r1, g29r1, g30r1, g31r1, g32r1, g33r1,
      g34r1, g35r1, g36r1, g37r1, g38r1, g39r1, g40r1, g41r1, g42r1, g43r1, g44r1, g45r1, g46r1, g47r1, g48r1, r1]
  r2:
    cost: 1941/2000
    covers: [g1r2, g2r2, g3r2, g4r2, g5r2, g6r2, g7r2, g8r2, g9r2, g10r2, g11r2, g12r2, g13r2, g14r2, g15r2, g16r2, g17r2,
      g18r2, g19r2, g20r2, g21r2, g22r2, g23r2, g24r2, g25r2, g26r2, g27r2, g28r2, g29r2, g30r2, g31r2, g32r2, g33r2,
      g34r2, g35r2, g36r2, g37r2, g38r2, g39r2, g40r2, g41r2, g42r2, g43r2, g44r2, g45r2, g46r2, g47r2, g48r2, r2]
  r3:
    cost: 5241/6250
    covers: [g1r3, g2r3, g3r3, g4r3, g5r3, g6r3, g7r3, g8r3, g9r3, g10r3, g11r3, g12r3, g13r3, g14r3, g15r3, g16r3, g17r3,
      g18r3, g19r3, g20r3, g21r3, g22r3, g23r3, g24r3, g25r3, g26r3, g27r3, g28r3, g29r3, g30r3, g31r3, g32r3, g33r3,
      g34r3, g35r3, g36r3, g37r3, g38r3, g39r3, g40r3, g41r3, g42r3, g43r3, g44r3, g45r3, g46r3, g47r3, g48r3, r3]
  r4:
    cost: 9183/10000
    covers: [g1r4, g2r4, g3r4, g4r4, g5r4, g6r4, g7r4, g8r4, g9r4, g10r4, g11r4, g12r4, g13r4, g14r4, g15r4, g16r4, g17r4,
      g18r4, g19r4, g20r4, g21r4, g22r4, g23r4, g24r4, g25r4, g26r4, g27r4, g28r4, g29r4, g30r4, g31r4, g32r4, g33r4,
      g34r4, g35r4, g36r4, g37r4, g38r4, g39r4, g40r4, g41r4, g42r4, g43r4, g44r4, g45r4, g46r4, g47r4, g48r4, r4]
  r5:
    cost: 2053/2000
    covers: [g1r5, g2r5, g3r5, g4r5, g5r5, g6r5, g7r5, g8r5, g9r5, g10r5, g11r5, g12r5, g13r5, g14r5, g15r5, g16r5, g17r5,
      g18r5, g19r5, g20r5, g21r5, g22r5, g23r5, g24r5, g25r5, g26r5, g27r5, g28r5, g29r5, g30r5, g31r5, g32r5, g33r5,
      g34r5, g35r5, g36r5, g37r5, g38r5, g39r5, g40r5, g41r5, g42r5, g43r5, g44r5, g45r5, g46r5, g47r5, g48r5, r5]
  r6:
    cost: 734/625
    covers: [g2r6, g3r6, g4r6, g5r6, g6r6, g7r6, g8r6, g9r6, g10r6, g11r6, g12r6, g13r6, g14r6, g15r6, g16r6, g17r6, g18r6,
      g19r6, g20r6, g21r6, g22r6, g23r6, g24r6, g25r6, g26r6, g27r6, g28r6, g29r6, g30r6, g31r6, g32r6, g33r6, g34r6,
      g35r6, g36r6, g37r6, g38r6, g39r6, g40r6, g41r6, g42r6, g43r6, g44r6, g45r6, g46r6, g47r6, g48r6, r6]
  r7:
    cost: 13789/10000
    covers: [g2r7, g3r7, g4r7, g5r7, g6r7, g7r7, g8r7, g9r7, g10r7, g11r7, g12r7, g13r7, g14r7, g15r7, g16r7, g17r7, g18r7,
      g19r7, g20r7, g21r7, g22r7, g23r7, g24r7, g25r7, g26r7, g27r7, g28r7, g29r7, g30r7, g31r7, g32r7, g33r7, g34r7,
      g35r7, g36r7, g37r7, g38r7, g39r7, g40r7, g41r7, g42r7, g43r7, g44r7, g45r7, g46r7, g47r7, g48r7, r7]
  r8:
    cost: 1659/1000
    covers: [g3r8, g4r8, g5r8, g6r8, g7r8, g8r8, g9r8, g10r8, g11r8, g12r8, g13r8, g14r8, g15r8, g16r8, g17r8, g18r8,
      g19r8, g20r8, g21r8, g22r8, g23r8, g24r8, g25r8, g26r8, g27r8, g28r8, g29r8, g30r8, g31r8, g32r8, g33r8, g34r8,
      g35r8, g36r8, g37r8, g38r8, g39r8, g40r8, g41r8, g42r8, g43r8, g44r8, g45r8, g46r8, g47r8, g48r8, r8]
  r9:
    cost: 9949/5000
    covers: [g3r9, g4r9, g5r9, g6r9, g7r9, g8r9, g9r9, g10r9, g11r9, g12r9, g13r9, g14r9, g15r9, g16r9, g17r9, g18r9,
      g19r9, g20r9, g21r9, g22r9, g23r9, g24r9, g25r9, g26r9, g27r9, g28r9, g29r9, g30r9, g31r9, g32r9, g33r9, g34r9,
      g35r9, g36r9, g37r9, g38r9, g39r9, g40r9, g41r9, g42r9, g43r9, g44r9, g45r9, g46r9, g47r9, g48r9, r9]
  r10:
    cost: 1487/625
    covers: [g4r10, g5r10, g6r10, g7r10, g8r10, g9r10, g10r10, g11r10, g12r10, g13r10, g14r10, g15r10, g16r10, g17r10,
      g18r10, g19r10, g20r10, g21r10, g22r10, g23r10, g24r10, g25r10, g26r10, g27r10, g28r10, g29r10, g30r10, g31r10,
      g32r10, g33r10, g34r10, g35r10, g36r10, g37r10, g38r10, g39r10, g40r10, g41r10, g42r10, g43r10, g44r10, g45r10,
      g46r10, g47r10, g48r10, r10]
  r11:
    cost: 709/250
    covers: [g4r11, g5r11, g6r11, g7r11, g8r11, g9r11, g10r11, g11r11, g12r11, g13r11, g14r11, g15r11, g16r11, g17r11,
      g18r11, g19r11, g20r11, g21r11, g22r11, g23r11, g24r11, g25r11, g26r11, g27r11, g28r11, g29r11, g30r11, g31r11,
      g32r11, g33r11, g34r11, g35r11, g36r11, g37r11, g38r11, g39r11, g40r11, g41r11, g42r11, g43r11, g44r11, g45r11,
      g46r11, g47r11, g48r11, r11]
  r12:
    cost: 4213/1250
    covers: [g5r12, g6r12, g7r12, g8r12, g9r12, g10r12, g11r12, g12r12, g13r12, g14r12, g15r12, g16r12, g17r12, g18r12,
      g19r12, g20r12, g21r12, g22r12, g23r12, g24r12, g25r12, g26r12, g27r12, g28r12, g29r12, g30r12, g31r12, g32r12,
      g33r12, g34r12, g35r12, g36r12, g37r12, g38r12, g39r12, g40r12, g41r12, g42r12, g43r12, g44r12, g45r12, g46r12,
      g47r12, g48r12, r12]
  r13:
    cost: 7987/2000
    covers: [g6r13, g7r13, g8r13, g9r13, g10r13, g11r13, g12r13, g13r13, g14r13, g15r13, g16r13, g17r13, g18r13, g19r13,
      g20r13, g21r13, g22r13, g23r13, g24r13, g25r13, g26r13, g27r13, g28r13, g29r13, g30r13, g31r13, g32r13, g33r13,
      g34r13, g35r13, g36r13, g37r13, g38r13, g39r13, g40r13, g41r13, g42r13, g43r13, g44r13, g45r13, g46r13, g47r13,
      g48r13, r13]
  r14:
    cost: 47179/10000
    covers: [g7r14, g8r14, g9r14, g10r14, g11r14, g12r14, g13r14, g14r14, g15r14, g16r14, g17r14, g18r14, g19r14, g20r14,
      g21r14, g22r14, g23r14, g24r14, g25r14, g26r14, g27r14, g28r14, g29r14, g30r14, g31r14, g32r14, g33r14, g34r14,
      g35r14, g36r14, g37r14, g38r14, g39r14, g40r14, g41r14, g42r14, g43r14, g44r14, g45r14, g46r14, g47r14, g48r14,
      r14]
  r15:
    cost: 27787/5000
    covers: [g8r15, g9r15, g10r15, g11r15, g12r15, g13r15, g14r15, g15r15, g16r15, g17r15, g18r15, g19r15, g20r15, g21r15,
      g22r15, g23r15, g24r15, g25r15, g26r15, g27r15, g28r15, g29r15, g30r15, g31r15, g32r15, g33r15, g34r15, g35r15,
      g36r15, g37r15, g38r15, g39r15, g40r15, g41r15, g42r15, g43r15, g44r15, g45r15, g46r15, g47r15, g48r15, r15]
  r16:
    cost: 32637/5000
    covers: [g9r16, g10r16, g11r16, g12r16, g13r16, g14r16, g15r16, g16r16, g17r16, g18r16, g19r16, g20r16, g21r16, g22r16,
      g23r16, g24r16, g25r16, g26r16, g27r16, g28r16, g29r16, g30r16, g31r16, g32r16, g33r16, g34r16, g35r16, g36r16,
      g37r16, g38r16, g39r16, g40r16, g41r16, g42r16, g43r16, g44r16, g45r16, g46r16, g47r16, g48r16, r16]
  r17:
    cost: 4613/625
    covers: [g10r17, g11r17, g12r17, g13r17, g14r17, g15r17, g16r17, g17r17, g18r17, g19r17, g20r17, g21r17, g22r17, g23r17,
      g24r17, g25r17, g26r17, g27r17, g28r17, g29r17, g30r17, g31r17, g32r17, g33r17, g34r17, g35r17, g36r17, g37r17,
      g38r17, g39r17, g40r17, g41r17, g42r17, g43r17, g44r17, g45r17, g46r17, g47r17, g48r17, r17]
  r18:
    cost: 41707/5000
    covers: [g10r18, g11r18, g12r18, g13r18, g14r18, g15r18, g16r18, g17r18, g18r18, g19r18, g20r18, g21r18, g22r18, g23r18,
      g24r18, g25r18, g26r18, g27r18, g28r18, g29r18, g30r18, g31r18, g32r18, g33r18, g34r18, g35r18, g36r18, g37r18,
      g38r18, g39r18, g40r18, g41r18, g42r18, g43r18, g44r18, g45r18, g46r18, g47r18, g48r18, r18]
  r19:
    cost: 47111/5000
    covers: [g11r19, g12r19, g13r19, g14r19, g15r19, g16r19, g17r19, g18r19, g19r19, g20r19, g21r19, g22r19, g23r19, g24r19,
      g25r19, g26r19, g27r19, g28r19, g29r19, g30r19, g31r19, g32r19, g33r19, g34r19, g35r19, g36r19, g37r19, g38r19,
      g39r19, g40r19, g41r19, g42r19, g43r19, g44r19, g45r19, g46r19, g47r19, g48r19, r19]
  r20:
    cost: 5319/500
    covers: [g12r20, g13r20, g14r20, g15r20, g16r20, g17r20, g18r20, g19r20, g20r20, g21r20, g22r20, g23r20, g24r20, g25r20,
      g26r20, g27r20, g28r20, g29r20, g30r20, g31r20, g32r20, g33r20, g34r20, g35r20, g36r20, g37r20, g38r20, g39r20,
      g40r20, g41r20, g42r20, g43r20, g44r20, g45r20, g46r20, g47r20, g48r20, r20]
  r21:
    cost: 3001/250
    covers: [g13r21, g14r21, g15r21, g16r21, g17r21, g18r21, g19r21, g20r21, g21r21, g22r21, g23r21, g24r21, g25r21, g26r21,
      g27r21, g28r21, g29r21, g30r21, g31r21, g32r21, g33r21, g34r21, g35r21, g36r21, g37r21, g38r21, g39r21, g40r21,
      g41r21, g42r21, g43r21, g44r21, g45r21, g46r21, g47r21, g48r21, r21]
  r22:
    cost: 6769/500
    covers: [g14r22, g15r22, g16r22, g17r22, g18r22, g19r22, g20r22, g21r22, g22r22, g23r22, g24r22, g25r22, g26r22, g27r22,
      g28r22, g29r22, g30r22, g31r22, g32r22, g33r22, g34r22, g35r22, g36r22, g37r22, g38r22, g39r22, g40r22, g41r22,
      g42r22, g43r22, g44r22, g45r22, g46r22, g47r22, g48r22, r22]
  r23:
    cost: 15261/1000
    covers: [g15r23, g16r23, g17r23, g18r23, g19r23, g20r23, g21r23, g22r23, g23r23, g24r23, g25r23, g26r23, g27r23, g28r23,
      g29r23, g30r23, g31r23, g32r23, g33r23, g34r23, g35r23, g36r23, g37r23, g38r23, g39r23, g40r23, g41r23, g42r23,
      g43r23, g44r23, g45r23, g46r23, g47r23, g48r23, r23]
  r24:
    cost: 8597/500
    covers: [g17r24, g18r24, g19r24, g20r24, g21r24, g22r24, g23r24, g24r24, g25r24, g26r24, g27r24, g28r24, g29r24, g30r24,
      g31r24, g32r24, g33r24, g34r24, g35r24, g36r24, g37r24, g38r24, g39r24, g40r24, g41r24, g42r24, g43r24, g44r24,
      g45r24, g46r24, g47r24, g48r24, r24]
  r25:
    cost: 19363/1000
    covers: [g18r25, g19r25, g20r25, g21r25, g22r25, g23r25, g24r25, g25r25, g26r25, g27r25, g28r25, g29r25, g30r25, g31r25,
      g32r25, g33r25, g34r25, g35r25, g36r25, g37r25, g38r25, g39r25, g40r25, g41r25, g42r25, g43r25, g44r25, g45r25,
      g46r25, g47r25, g48r25, r25]
  r26:
    cost: 10897/500
    covers: [g19r26, g20r26, g21r26, g22r26, g23r26, g24r26, g25r26, g26r26, g27r26, g28r26, g29r26, g30r26, g31r26, g32r26,
      g33r26, g34r26, g35r26, g36r26, g37r26, g38r26, g39r26, g40r26, g41r26, g42r26, g43r26, g44r26, g45r26, g46r26,
      g47r26, g48r26, r26]
  r27:
    cost: 12259/500
    covers: [g20r27, g21r27, g22r27, g23r27, g24r27, g25r27, g26r27, g27r27, g28r27, g29r27, g30r27, g31r27, g32r27, g33r27,
      g34r27, g35r27, g36r27, g37r27, g38r27, g39r27, g40r27, g41r27, g42r27, g43r27, g44r27, g45r27, g46r27, g47r27,
      g48r27, r27]
  r28:
    cost: 3446/125
    covers: [g21r28, g22r28, g23r28, g24r28, g25r28, g26r28, g27r28, g28r28, g29r28, g30r28, g31r28, g32r28, g33r28, g34r28,
      g35r28, g36r28, g37r28, g38r28, g39r28, g40r28, g41r28, g42r28, g43r28, g44r28, g45r28, g46r28, g47r28, g48r28,
      r28]
  r29:
    cost: 15491/500
    covers: [g22r29, g23r29, g24r29, g25r29, g26r29, g27r29, g28r29, g29r29, g30r29, g31r29, g32r29, g33r29, g34r29, g35r29,
      g36r29, g37r29, g38r29, g39r29, g40r29, g41r29, g42r29, g43r29, g44r29, g45r29, g46r29, g47r29, g48r29, r29]
  r30:
    cost: 17401/500
    covers: [g23r30, g24r30, g25r30, g26r30, g27r30, g28r30, g29r30, g30r30, g31r30, g32r30, g33r30, g34r30, g35r30, g36r30,
      g37r30, g38r30, g39r30, g40r30, g41r30, g42r30, g43r30, g44r30, g45r30, g46r30, g47r30, g48r30, r30]
  r31:
    cost: 4884/125
    covers: [g24r31, g25r31, g26r31, g27r31, g28r31, g29r31, g30r31, g31r31, g32r31, g33r31, g34r31, g35r31, g36r31, g37r31,
      g38r31, g39r31, g40r31, g41r31, g42r31, g43r31, g44r31, g45r31, g46r31, g47r31, g48r31, r31]
  r32:
    cost: 8769/200
    covers: [g24r32, g25r32, g26r32, g27r32, g28r32, g29r32, g30r32, g31r32, g32r32, g33r32, g34r32, g35r32, g36r32, g37r32,
      g38r32, g39r32, g40r32, g41r32, g42r32, g43r32, g44r32, g45r32, g46r32, g47r32, g48r32, r32]
  r33:
    cost: 49177/1000
    covers: [g25r33, g26r33, g27r33, g28r33, g29r33, g30r33, g31r33, g32r33, g33r33, g34r33, g35r33, g36r33, g37r33, g38r33,
      g39r33, g40r33, g41r33, g42r33, g43r33, g44r33, g45r33, g46r33, g47r33, g48r33, r33]
  r34:
    cost: 55129/1000
    covers: [g26r34, g27r34, g28r34, g29r34, g30r34, g31r34, g32r34, g33r34, g34r34, g35r34, g36r34, g37r34, g38r34, g39r34,
      g40r34, g41r34, g42r34, g43r34, g44r34, g45r34, g46r34, g47r34, g48r34, r34]
  r35:
    cost: 61771/1000
    covers: [g27r35, g28r35, g29r35, g30r35, g31r35, g32r35, g33r35, g34r35, g35r35, g36r35, g37r35, g38r35, g39r35, g40r35,
      g41r35, g42r35, g43r35, g44r35, g45r35, g46r35, g47r35, g48r35, r35]
  r36:
    cost: 69179/1000
    covers: [g28r36, g29r36, g30r36, g31r36, g32r36, g33r36, g34r36, g35r36, g36r36, g37r36, g38r36, g39r36, g40r36, g41r36,
      g42r36, g43r36, g44r36, g45r36, g46r36, g47r36, g48r36, r36]
  r37:
    cost: 38719/500
    covers: [g29r37, g30r37, g31r37, g32r37, g33r37, g34r37, g35r37, g36r37, g37r37, g38r37, g39r37, g40r37, g41r37, g42r37,
      g43r37, g44r37, g45r37, g46r37, g47r37, g48r37, r37]
  r38:
    cost: 42621/500
    covers: [g30r38, g31r38, g32r38, g33r38, g34r38, g35r38, g36r38, g37r38, g38r38, g39r38, g40r38, g41r38, g42r38, g43r38,
      g44r38, g45r38, g46r38, g47r38, g48r38, r38]
  r39:
    cost: 94507/1000
    covers: [g31r39, g32r39, g33r39, g34r39, g35r39, g36r39, g37r39, g38r39, g39r39, g40r39, g41r39, g42r39, g43r39, g44r39,
      g45r39, g46r39, g47r39, g48r39, r39]
  r40:
    cost: 2639/25
    covers: [g32r40, g33r40, g34r40, g35r40, g36r40, g37r40, g38r40, g39r40, g40r40, g41r40, g42r40, g43r40, g44r40, g45r40,
      g46r40, g47r40, g48r40, r40]
  r41:
    cost: 594/5
    covers: [g34r41, g35r41, g36r41, g37r41, g38r41, g39r41, g40r41, g41r41, g42r41, g43r41, g44r41, g45r41, g46r41, g47r41,
      g48r41, r41]
  r42:
    cost: 3369/25
    covers: [g35r42, g36r42, g37r42, g38r42, g39r42, g40r42, g41r42, g42r42, g43r42, g44r42, g45r42, g46r42, g47r42, g48r42,
      r42]
  r43:
    cost: 1541/10
    covers: [g36r43, g37r43, g38r43, g39r43, g40r43, g41r43, g42r43, g43r43, g44r43, g45r43, g46r43, g47r43, g48r43, r43]
  r44:
    cost: 17771/100
    covers: [g37r44, g38r44, g39r44, g40r44, g41r44, g42r44, g43r44, g44r44, g45r44, g46r44, g47r44, g48r44, r44]
  r45:
    cost: 2067/10
    covers: [g38r45, g39r45, g40r45, g41r45, g42r45, g43r45, g44r45, g45r45, g46r45, g47r45, g48r45, r45]
  r46:
    cost: 24257/100
    covers: [g39r46, g40r46, g41r46, g42r46, g43r46, g44r46, g45r46, g46r46, g47r46, g48r46, r46]
  r47:
    cost: 27721/100
    covers: [g39r47, g40r47, g41r47, g42r47, g43r47, g44r47, g45r47, g46r47, g47r47, g48r47, r47]
  r48:
    cost: 33111/100
    covers: [g40r48, g41r48, g42r48, g43r48, g44r48, g45r48, g46r48, g47r48, g48r48, r48]
  r49:
    cost: 4161/10
    covers: [g41r49, g42r49, g43r49, g44r49, g45r49, g46r49, g47r49, g48r49, r49]
  r50:
    cost: 55423/100
    covers: [g43r50, g44r50, g45r50, g46r50, g47r50, g48r50, r50]
  r51:
    cost: 34923/50
    covers: [g43r51, g44r51, g45r51, g46r51, g47r51, g48r51, r51]
  r52:
    cost: 36419/50
    covers: [g44r52, g45r52, g46r52, g47r52, g48r52, r52]
targets:
  g1r1:
    weight: 1027/5000
    covers: [g1r1]
    goal: 1
  g1r2:
    weight: 2203/12500
    covers: [g1r2]
    goal: 1
  g1r3:
    weight: 7271/50000
    covers: [g1r3]
    goal: 1
  g1r4:
    weight: 2563/25000
    covers: [g1r4]
    goal: 1
  g1r5:
    weight: 27419/500000
    covers: [g1r5]
    goal: 1
  g2r1:
    weight: 98173/1000000
    covers: [g2r1]
    goal: 1
  g2r2:
    weight: 44061/500000
    covers: [g2r2]
    goal: 1
  g2r3:
    weight: 38071/500000
    covers: [g2r3]
    goal: 1
  g2r4:
    weight: 83383/1000000
    covers: [g2r4]
    goal: 1
  g2r5:
    weight: 9321/100000
    covers: [g2r5]
    goal: 1
  g2r6:
    weight: 10633/100000
    covers: [g2r6]
    goal: 1
  g2r7:
    weight: 29127/500000
    covers: [g2r7]
    goal: 1
  g3r1:
    weight: 1159/20000
    covers: [g3r1]
    goal: 1
  g3r2:
    weight: 3251/62500
    covers: [g3r2]
    goal: 1
  g3r3:
    weight: 8989/200000
    covers: [g3r3]
    goal: 1
  g3r4:
    weight: 49219/1000000
    covers: [g3r4]
    goal: 1
  g3r5:
    weight: 2751/50000
    covers: [g3r5]
    goal: 1
  g3r6:
    weight: 1967/31250
    covers: [g3r6]
    goal: 1
  g3r7:
    weight: 4619/62500
    covers: [g3r7]
    goal: 1
  g3r8:
    weight: 11109/125000
    covers: [g3r8]
    goal: 1
  g3r9:
    weight: 21363/500000
    covers: [g3r9]
    goal: 1
  g4r1:
    weight: 1553/50000
    covers: [g4r1]
    goal: 1
  g4r2:
    weight: 697/25000
    covers: [g4r2]
    goal: 1
  g4r3:
    weight: 24089/1000000
    covers: [g4r3]
    goal: 1
  g4r4:
    weight: 1319/50000
    covers: [g4r4]
    goal: 1
  g4r5:
    weight: 29489/1000000
    covers: [g4r5]
    goal: 1
  g4r6:
    weight: 4217/125000
    covers: [g4r6]
    goal: 1
  g4r7:
    weight: 39611/1000000
    covers: [g4r7]
    goal: 1
  g4r8:
    weight: 23829/500000
    covers: [g4r8]
    goal: 1
  g4r9:
    weight: 57161/1000000
    covers: [g4r9]
    goal: 1
  g4r10:
    weight: 15319/250000
    covers: [g4r10]
    goal: 1
  g4r11:
    weight: 10041/500000
    covers: [g4r11]
    goal: 1
  g5r1:
    weight: 17893/1000000
    covers: [g5r1]
    goal: 1
  g5r2:
    weight: 16061/1000000
    covers: [g5r2]
    goal: 1
  g5r3:
    weight: 6939/500000
    covers: [g5r3]
    goal: 1
  g5r4:
    weight: 15197/1000000
    covers: [g5r4]
    goal: 1
  g5r5:
    weight: 4247/250000
    covers: [g5r5]
    goal: 1
  g5r6:
    weight: 3887/200000
    covers: [g5r6]
    goal: 1
  g5r7:
    weight: 22819/1000000
    covers: [g5r7]
    goal: 1
  g5r8:
    weight: 5491/200000
    covers: [g5r8]
    goal: 1
  g5r9:
    weight: 3293/100000
    covers: [g5r9]
    goal: 1
  g5r10:
    weight: 39373/1000000
    covers: [g5r10]
    goal: 1
  g5r11:
    weight: 23467/500000
    covers: [g5r11]
    goal: 1
  g5r12:
    weight: 6283/200000
    covers: [g5r12]
    goal: 1
  g6r1:
    weight: 10951/1000000
    covers: [g6r1]
    goal: 1
  g6r2:
    weight: 98299/10000000
    covers: [g6r2]
    goal: 1
  g6r3:
    weight: 16987/2000000
    covers: [g6r3]
    goal: 1
  g6r4:
    weight: 23253/2500000
    covers: [g6r4]
    goal: 1
  g6r5:
    weight: 5199/500000
    covers: [g6r5]
    goal: 1
  g6r6:
    weight: 2379/200000
    covers: [g6r6]
    goal: 1
  g6r7:
    weight: 6983/500000
    covers: [g6r7]
    goal: 1
  g6r8:
    weight: 4201/250000
    covers: [g6r8]
    goal: 1
  g6r9:
    weight: 10077/500000
    covers: [g6r9]
    goal: 1
  g6r10:
    weight: 12049/500000
    covers: [g6r10]
    goal: 1
  g6r11:
    weight: 1149/40000
    covers: [g6r11]
    goal: 1
  g6r12:
    weight: 17069/500000
    covers: [g6r12]
    goal: 1
  g6r13:
    weight: 27/800
    covers: [g6r13]
    goal: 1
  g7r1:
    weight: 70517/10000000
    covers: [g7r1]
    goal: 1
  g7r2:
    weight: 63297/10000000
    covers: [g7r2]
    goal: 1
  g7r3:
    weight: 13673/2500000
    covers: [g7r3]
    goal: 1
  g7r4:
    weight: 59893/10000000
    covers: [g7r4]
    goal: 1
  g7r5:
    weight: 8369/1250000
    covers: [g7r5]
    goal: 1
  g7r6:
    weight: 38297/5000000
    covers: [g7r6]
    goal: 1
  g7r7:
    weight: 22483/2500000
    covers: [g7r7]
    goal: 1
  g7r8:
    weight: 541/50000
    covers: [g7r8]
    goal: 1
  g7r9:
    weight: 6489/500000
    covers: [g7r9]
    goal: 1
  g7r10:
    weight: 15517/1000000
    covers: [g7r10]
    goal: 1
  g7r11:
    weight: 18497/1000000
    covers: [g7r11]
    goal: 1
  g7r12:
    weight: 10991/500000
    covers: [g7r12]
    goal: 1
  g7r13:
    weight: 13023/500000
    covers: [g7r13]
    goal: 1
  g7r14:
    weight: 7661/250000
    covers: [g7r14]
    goal: 1
  g8r1:
    weight: 11027/2000000
    covers: [g8r1]
    goal: 1
  g8r2:
    weight: 4949/1000000
    covers: [g8r2]
    goal: 1
  g8r3:
    weight: 21381/5000000
    covers: [g8r3]
    goal: 1
  g8r4:
    weight: 11707/2500000
    covers: [g8r4]
    goal: 1
  g8r5:
    weight: 13087/2500000
    covers: [g8r5]
    goal: 1
  g8r6:
    weight: 59887/10000000
    covers: [g8r6]
    goal: 1
  g8r7:
    weight: 14063/2000000
    covers: [g8r7]
    goal: 1
  g8r8:
    weight: 423/50000
    covers: [g8r8]
    goal: 1
  g8r9:
    weight: 10147/1000000
    covers: [g8r9]
    goal: 1
  g8r10:
    weight: 3033/250000
    covers: [g8r10]
    goal: 1
  g8r11:
    weight: 7231/500000
    covers: [g8r11]
    goal: 1
  g8r12:
    weight: 17187/1000000
    covers: [g8r12]
    goal: 1
  g8r13:
    weight: 4073/200000
    covers: [g8r13]
    goal: 1
  g8r14:
    weight: 24059/1000000
    covers: [g8r14]
    goal: 1
  g8r15:
    weight: 28009/1000000
    covers: [g8r15]
    goal: 1
  g9r1:
    weight: 43153/10000000
    covers: [g9r1]
    goal: 1
  g9r2:
    weight: 7747/2000000
    covers: [g9r2]
    goal: 1
  g9r3:
    weight: 33469/10000000
    covers: [g9r3]
    goal: 1
  g9r4:
    weight: 9163/2500000
    covers: [g9r4]
    goal: 1
  g9r5:
    weight: 10243/2500000
    covers: [g9r5]
    goal: 1
  g9r6:
    weight: 5859/1250000
    covers: [g9r6]
    goal: 1
  g9r7:
    weight: 27517/5000000
    covers: [g9r7]
    goal: 1
  g9r8:
    weight: 13243/2000000
    covers: [g9r8]
    goal: 1
  g9r9:
    weight: 39709/5000000
    covers: [g9r9]
    goal: 1
  g9r10:
    weight: 47479/5000000
    covers: [g9r10]
    goal: 1
  g9r11:
    weight: 11319/1000000
    covers: [g9r11]
    goal: 1
  g9r12:
    weight: 3363/250000
    covers: [g9r12]
    goal: 1
  g9r13:
    weight: 15939/1000000
    covers: [g9r13]
    goal: 1
  g9r14:
    weight: 1883/100000
    covers: [g9r14]
    goal: 1
  g9r15:
    weight: 22181/1000000
    covers: [g9r15]
    goal: 1
  g9r16:
    weight: 12887/500000
    covers: [g9r16]
    goal: 1
  g10r1:
    weight: 3381/1000000
    covers: [g10r1]
    goal: 1
  g10r2:
    weight: 30349/10000000
    covers: [g10r2]
    goal: 1
  g10r3:
    weight: 26223/10000000
    covers: [g10r3]
    goal: 1
  g10r4:
    weight: 7179/2500000
    covers: [g10r4]
    goal: 1
  g10r5:
    weight: 32101/10000000
    covers: [g10r5]
    goal: 1
  g10r6:
    weight: 9181/2500000
    covers: [g10r6]
    goal: 1
  g10r7:
    weight: 43119/10000000
    covers: [g10r7]
    goal: 1
  g10r8:
    weight: 51879/10000000
    covers: [g10r8]
    goal: 1
  g10r9:
    weight: 62223/10000000
    covers: [g10r9]
    goal: 1
  g10r10:
    weight: 74399/10000000
    covers: [g10r10]
    goal: 1
  g10r11:
    weight: 44343/5000000
    covers: [g10r11]
    goal: 1
  g10r12:
    weight: 527/50000
    covers: [g10r12]
    goal: 1
  g10r13:
    weight: 1561/125000
    covers: [g10r13]
    goal: 1
  g10r14:
    weight: 14753/1000000
    covers: [g10r14]
    goal: 1
  g10r15:
    weight: 17379/1000000
    covers: [g10r15]
    goal: 1
  g10r16:
    weight: 5103/250000
    covers: [g10r16]
    goal: 1
  g10r17:
    weight: 23053/1000000
    covers: [g10r17]
    goal: 1
  g10r18:
    weight: 489/4000000
    covers: [g10r18]
    goal: 1
  g11r1:
    weight: 13259/5000000
    covers: [g11r1]
    goal: 1
  g11r2:
    weight: 23803/10000000
    covers: [g11r2]
    goal: 1
  g11r3:
    weight: 20567/10000000
    covers: [g11r3]
    goal: 1
  g11r4:
    weight: 11261/5000000
    covers: [g11r4]
    goal: 1
  g11r5:
    weight: 25177/10000000
    covers: [g11r5]
    goal: 1
  g11r6:
    weight: 28803/10000000
    covers: [g11r6]
    goal: 1
  g11r7:
    weight: 16909/5000000
    covers: [g11r7]
    goal: 1
  g11r8:
    weight: 40689/10000000
    covers: [g11r8]
    goal: 1
  g11r9:
    weight: 24401/5000000
    covers: [g11r9]
    goal: 1
  g11r10:
    weight: 3647/625000
    covers: [g11r10]
    goal: 1
  g11r11:
    weight: 69557/10000000
    covers: [g11r11]
    goal: 1
  g11r12:
    weight: 82663/10000000
    covers: [g11r12]
    goal: 1
  g11r13:
    weight: 48973/5000000
    covers: [g11r13]
    goal: 1
  g11r14:
    weight: 11571/1000000
    covers: [g11r14]
    goal: 1
  g11r15:
    weight: 1363/100000
    covers: [g11r15]
    goal: 1
  g11r16:
    weight: 16009/1000000
    covers: [g11r16]
    goal: 1
  g11r17:
    weight: 9051/500000
    covers: [g11r17]
    goal: 1
  g11r18:
    weight: 10229/500000
    covers: [g11r18]
    goal: 1
  g11r19:
    weight: 39/200000
    covers: [g11r19]
    goal: 1
  g12r1:
    weight: 20819/10000000
    covers: [g12r1]
    goal: 1
  g12r2:
    weight: 146/78125
    covers: [g12r2]
    goal: 1
  g12r3:
    weight: 16147/10000000
    covers: [g12r3]
    goal: 1
  g12r4:
    weight: 8841/5000000
    covers: [g12r4]
    goal: 1
  g12r5:
    weight: 19767/10000000
    covers: [g12r5]
    goal: 1
  g12r6:
    weight: 22613/10000000
    covers: [g12r6]
    goal: 1
  g12r7:
    weight: 26551/10000000
    covers: [g12r7]
    goal: 1
  g12r8:
    weight: 6389/2000000
    covers: [g12r8]
    goal: 1
  g12r9:
    weight: 7663/2000000
    covers: [g12r9]
    goal: 1
  g12r10:
    weight: 11453/2500000
    covers: [g12r10]
    goal: 1
  g12r11:
    weight: 5461/1000000
    covers: [g12r11]
    goal: 1
  g12r12:
    weight: 64899/10000000
    covers: [g12r12]
    goal: 1
  g12r13:
    weight: 38449/5000000
    covers: [g12r13]
    goal: 1
  g12r14:
    weight: 45423/5000000
    covers: [g12r14]
    goal: 1
  g12r15:
    weight: 10701/1000000
    covers: [g12r15]
    goal: 1
  g12r16:
    weight: 12569/1000000
    covers: [g12r16]
    goal: 1
  g12r17:
    weight: 3553/250000
    covers: [g12r17]
    goal: 1
  g12r18:
    weight: 8031/500000
    covers: [g12r18]
    goal: 1
  g12r19:
    weight: 18143/1000000
    covers: [g12r19]
    goal: 1
  g12r20:
    weight: 33/156250
    covers: [g12r20]
    goal: 1
  g13r1:
    weight: 8181/5000000
    covers: [g13r1]
    goal: 1
  g13r2:
    weight: 14687/10000000
    covers: [g13r2]
    goal: 1
  g13r3:
    weight: 1269/1000000
    covers: [g13r3]
    goal: 1
  g13r4:
    weight: 13897/10000000
    covers: [g13r4]
    goal: 1
  g13r5:
    weight: 3107/2000000
    covers: [g13r5]
    goal: 1
  g13r6:
    weight: 4443/2500000
    covers: [g13r6]
    goal: 1
  g13r7:
    weight: 20867/10000000
    covers: [g13r7]
    goal: 1
  g13r8:
    weight: 12553/5000000
    covers: [g13r8]
    goal: 1
  g13r9:
    weight: 941/312500
    covers: [g13r9]
    goal: 1
  g13r10:
    weight: 9001/2500000
    covers: [g13r10]
    goal: 1
  g13r11:
    weight: 21459/5000000
    covers: [g13r11]
    goal: 1
  g13r12:
    weight: 10201/2000000
    covers: [g13r12]
    goal: 1
  g13r13:
    weight: 12087/2000000
    covers: [g13r13]
    goal: 1
  g13r14:
    weight: 71397/10000000
    covers: [g13r14]
    goal: 1
  g13r15:
    weight: 84101/10000000
    covers: [g13r15]
    goal: 1
  g13r16:
    weight: 98781/10000000
    covers: [g13r16]
    goal: 1
  g13r17:
    weight: 1117/100000
    covers: [g13r17]
    goal: 1
  g13r18:
    weight: 12623/1000000
    covers: [g13r18]
    goal: 1
  g13r19:
    weight: 14259/1000000
    covers: [g13r19]
    goal: 1
  g13r20:
    weight: 8049/500000
    covers: [g13r20]
    goal: 1
  g13r21:
    weight: 3737/20000000
    covers: [g13r21]
    goal: 1
  g14r1:
    weight: 1609/1250000
    covers: [g14r1]
    goal: 1
  g14r2:
    weight: 5777/5000000
    covers: [g14r2]
    goal: 1
  g14r3:
    weight: 19967/20000000
    covers: [g14r3]
    goal: 1
  g14r4:
    weight: 10933/10000000
    covers: [g14r4]
    goal: 1
  g14r5:
    weight: 12221/10000000
    covers: [g14r5]
    goal: 1
  g14r6:
    weight: 6991/5000000
    covers: [g14r6]
    goal: 1
  g14r7:
    weight: 513/312500
    covers: [g14r7]
    goal: 1
  g14r8:
    weight: 19751/10000000
    covers: [g14r8]
    goal: 1
  g14r9:
    weight: 2369/1000000
    covers: [g14r9]
    goal: 1
  g14r10:
    weight: 1133/400000
    covers: [g14r10]
    goal: 1
  g14r11:
    weight: 8441/2500000
    covers: [g14r11]
    goal: 1
  g14r12:
    weight: 40127/10000000
    covers: [g14r12]
    goal: 1
  g14r13:
    weight: 9509/2000000
    covers: [g14r13]
    goal: 1
  g14r14:
    weight: 56169/10000000
    covers: [g14r14]
    goal: 1
  g14r15:
    weight: 16541/2500000
    covers: [g14r15]
    goal: 1
  g14r16:
    weight: 4857/625000
    covers: [g14r16]
    goal: 1
  g14r17:
    weight: 1373/156250
    covers: [g14r17]
    goal: 1
  g14r18:
    weight: 99309/10000000
    covers: [g14r18]
    goal: 1
  g14r19:
    weight: 5609/500000
    covers: [g14r19]
    goal: 1
  g14r20:
    weight: 2533/200000
    covers: [g14r20]
    goal: 1
  g14r21:
    weight: 14291/1000000
    covers: [g14r21]
    goal: 1
  g14r22:
    weight: 841/6250000
    covers: [g14r22]
    goal: 1
  g15r1:
    weight: 10137/10000000
    covers: [g15r1]
    goal: 1
  g15r2:
    weight: 5687/6250000
    covers: [g15r2]
    goal: 1
  g15r3:
    weight: 78621/100000000
    covers: [g15r3]
    goal: 1
  g15r4:
    weight: 43049/50000000
    covers: [g15r4]
    goal: 1
  g15r5:
    weight: 48123/50000000
    covers: [g15r5]
    goal: 1
  g15r6:
    weight: 11011/10000000
    covers: [g15r6]
    goal: 1
  g15r7:
    weight: 101/78125
    covers: [g15r7]
    goal: 1
  g15r8:
    weight: 7777/5000000
    covers: [g15r8]
    goal: 1
  g15r9:
    weight: 583/312500
    covers: [g15r9]
    goal: 1
  g15r10:
    weight: 11153/5000000
    covers: [g15r10]
    goal: 1
  g15r11:
    weight: 2659/1000000
    covers: [g15r11]
    goal: 1
  g15r12:
    weight: 79/25000
    covers: [g15r12]
    goal: 1
  g15r13:
    weight: 18721/5000000
    covers: [g15r13]
    goal: 1
  g15r14:
    weight: 22117/5000000
    covers: [g15r14]
    goal: 1
  g15r15:
    weight: 10421/2000000
    covers: [g15r15]
    goal: 1
  g15r16:
    weight: 61199/10000000
    covers: [g15r16]
    goal: 1
  g15r17:
    weight: 173/25000
    covers: [g15r17]
    goal: 1
  g15r18:
    weight: 78207/10000000
    covers: [g15r18]
    goal: 1
  g15r19:
    weight: 4417/500000
    covers: [g15r19]
    goal: 1
  g15r20:
    weight: 19947/2000000
    covers: [g15r20]
    goal: 1
  g15r21:
    weight: 5627/500000
    covers: [g15r21]
    goal: 1
  g15r22:
    weight: 12693/1000000
    covers: [g15r22]
    goal: 1
  g15r23:
    weight: 1003/15625000
    covers: [g15r23]
    goal: 1
  g16r1:
    weight: 79911/100000000
    covers: [g16r1]
    goal: 1
  g16r2:
    weight: 71729/100000000
    covers: [g16r2]
    goal: 1
  g16r3:
    weight: 30989/50000000
    covers: [g16r3]
    goal: 1
  g16r4:
    weight: 67871/100000000
    covers: [g16r4]
    goal: 1
  g16r5:
    weight: 75871/100000000
    covers: [g16r5]
    goal: 1
  g16r6:
    weight: 43399/50000000
    covers: [g16r6]
    goal: 1
  g16r7:
    weight: 10191/10000000
    covers: [g16r7]
    goal: 1
  g16r8:
    weight: 6131/5000000
    covers: [g16r8]
    goal: 1
  g16r9:
    weight: 14707/10000000
    covers: [g16r9]
    goal: 1
  g16r10:
    weight: 1099/625000
    covers: [g16r10]
    goal: 1
  g16r11:
    weight: 20961/10000000
    covers: [g16r11]
    goal: 1
  g16r12:
    weight: 24911/10000000
    covers: [g16r12]
    goal: 1
  g16r13:
    weight: 7379/2500000
    covers: [g16r13]
    goal: 1
  g16r14:
    weight: 3487/1000000
    covers: [g16r14]
    goal: 1
  g16r15:
    weight: 1643/400000
    covers: [g16r15]
    goal: 1
  g16r16:
    weight: 12061/2500000
    covers: [g16r16]
    goal: 1
  g16r17:
    weight: 54551/10000000
    covers: [g16r17]
    goal: 1
  g16r18:
    weight: 61651/10000000
    covers: [g16r18]
    goal: 1
  g16r19:
    weight: 69639/10000000
    covers: [g16r19]
    goal: 1
  g16r20:
    weight: 39311/5000000
    covers: [g16r20]
    goal: 1
  g16r21:
    weight: 44359/5000000
    covers: [g16r21]
    goal: 1
  g16r22:
    weight: 5003/500000
    covers: [g16r22]
    goal: 1
  g16r23:
    weight: 11279/1000000
    covers: [g16r23]
    goal: 1
  g17r1:
    weight: 1977/3125000
    covers: [g17r1]
    goal: 1
  g17r2:
    weight: 56787/100000000
    covers: [g17r2]
    goal: 1
  g17r3:
    weight: 49067/100000000
    covers: [g17r3]
    goal: 1
  g17r4:
    weight: 53733/100000000
    covers: [g17r4]
    goal: 1
  g17r5:
    weight: 30033/50000000
    covers: [g17r5]
    goal: 1
  g17r6:
    weight: 17179/25000000
    covers: [g17r6]
    goal: 1
  g17r7:
    weight: 40341/50000000
    covers: [g17r7]
    goal: 1
  g17r8:
    weight: 97073/100000000
    covers: [g17r8]
    goal: 1
  g17r9:
    weight: 11643/10000000
    covers: [g17r9]
    goal: 1
  g17r10:
    weight: 13921/10000000
    covers: [g17r10]
    goal: 1
  g17r11:
    weight: 8297/5000000
    covers: [g17r11]
    goal: 1
  g17r12:
    weight: 19721/10000000
    covers: [g17r12]
    goal: 1
  g17r13:
    weight: 23367/10000000
    covers: [g17r13]
    goal: 1
  g17r14:
    weight: 13803/5000000
    covers: [g17r14]
    goal: 1
  g17r15:
    weight: 16259/5000000
    covers: [g17r15]
    goal: 1
  g17r16:
    weight: 19097/5000000
    covers: [g17r16]
    goal: 1
  g17r17:
    weight: 43187/10000000
    covers: [g17r17]
    goal: 1
  g17r18:
    weight: 6101/1250000
    covers: [g17r18]
    goal: 1
  g17r19:
    weight: 13783/2500000
    covers: [g17r19]
    goal: 1
  g17r20:
    weight: 15561/2500000
    covers: [g17r20]
    goal: 1
  g17r21:
    weight: 70237/10000000
    covers: [g17r21]
    goal: 1
  g17r22:
    weight: 4951/625000
    covers: [g17r22]
    goal: 1
  g17r23:
    weight: 89297/10000000
    covers: [g17r23]
    goal: 1
  g17r24:
    weight: 2511/250000
    covers: [g17r24]
    goal: 1
  g18r1:
    weight: 50093/100000000
    covers: [g18r1]
    goal: 1
  g18r2:
    weight: 11241/25000000
    covers: [g18r2]
    goal: 1
  g18r3:
    weight: 38851/100000000
    covers: [g18r3]
    goal: 1
  g18r4:
    weight: 21273/50000000
    covers: [g18r4]
    goal: 1
  g18r5:
    weight: 1189/2500000
    covers: [g18r5]
    goal: 1
  g18r6:
    weight: 5441/10000000
    covers: [g18r6]
    goal: 1
  g18r7:
    weight: 15971/25000000
    covers: [g18r7]
    goal: 1
  g18r8:
    weight: 76863/100000000
    covers: [g18r8]
    goal: 1
  g18r9:
    weight: 92189/100000000
    covers: [g18r9]
    goal: 1
  g18r10:
    weight: 11023/10000000
    covers: [g18r10]
    goal: 1
  g18r11:
    weight: 657/500000
    covers: [g18r11]
    goal: 1
  g18r12:
    weight: 3123/2000000
    covers: [g18r12]
    goal: 1
  g18r13:
    weight: 9251/5000000
    covers: [g18r13]
    goal: 1
  g18r14:
    weight: 10929/5000000
    covers: [g18r14]
    goal: 1
  g18r15:
    weight: 6437/2500000
    covers: [g18r15]
    goal: 1
  g18r16:
    weight: 15121/5000000
    covers: [g18r16]
    goal: 1
  g18r17:
    weight: 8549/2500000
    covers: [g18r17]
    goal: 1
  g18r18:
    weight: 19323/5000000
    covers: [g18r18]
    goal: 1
  g18r19:
    weight: 21827/5000000
    covers: [g18r19]
    goal: 1
  g18r20:
    weight: 9857/2000000
    covers: [g18r20]
    goal: 1
  g18r21:
    weight: 55613/10000000
    covers: [g18r21]
    goal: 1
  g18r22:
    weight: 62723/10000000
    covers: [g18r22]
    goal: 1
  g18r23:
    weight: 14141/2000000
    covers: [g18r23]
    goal: 1
  g18r24:
    weight: 79663/10000000
    covers: [g18r24]
    goal: 1
  g18r25:
    weight: 89057/10000000
    covers: [g18r25]
    goal: 1
  g19r1:
    weight: 39669/100000000
    covers: [g19r1]
    goal: 1
  g19r2:
    weight: 4451/12500000
    covers: [g19r2]
    goal: 1
  g19r3:
    weight: 30767/100000000
    covers: [g19r3]
    goal: 1
  g19r4:
    weight: 33693/100000000
    covers: [g19r4]
    goal: 1
  g19r5:
    weight: 1177/3125000
    covers: [g19r5]
    goal: 1
  g19r6:
    weight: 2693/6250000
    covers: [g19r6]
    goal: 1
  g19r7:
    weight: 50591/100000000
    covers: [g19r7]
    goal: 1
  g19r8:
    weight: 60869/100000000
    covers: [g19r8]
    goal: 1
  g19r9:
    weight: 36503/50000000
    covers: [g19r9]
    goal: 1
  g19r10:
    weight: 21823/25000000
    covers: [g19r10]
    goal: 1
  g19r11:
    weight: 2081/2000000
    covers: [g19r11]
    goal: 1
  g19r12:
    weight: 6183/5000000
    covers: [g19r12]
    goal: 1
  g19r13:
    weight: 3663/2500000
    covers: [g19r13]
    goal: 1
  g19r14:
    weight: 1731/1000000
    covers: [g19r14]
    goal: 1
  g19r15:
    weight: 2039/1000000
    covers: [g19r15]
    goal: 1
  g19r16:
    weight: 23949/10000000
    covers: [g19r16]
    goal: 1
  g19r17:
    weight: 677/250000
    covers: [g19r17]
    goal: 1
  g19r18:
    weight: 6121/2000000
    covers: [g19r18]
    goal: 1
  g19r19:
    weight: 3457/1000000
    covers: [g19r19]
    goal: 1
  g19r20:
    weight: 39029/10000000
    covers: [g19r20]
    goal: 1
  g19r21:
    weight: 44041/10000000
    covers: [g19r21]
    goal: 1
  g19r22:
    weight: 49671/10000000
    covers: [g19r22]
    goal: 1
  g19r23:
    weight: 55993/10000000
    covers: [g19r23]
    goal: 1
  g19r24:
    weight: 31543/5000000
    covers: [g19r24]
    goal: 1
  g19r25:
    weight: 71043/10000000
    covers: [g19r25]
    goal: 1
  g19r26:
    weight: 79069/10000000
    covers: [g19r26]
    goal: 1
  g20r1:
    weight: 31419/100000000
    covers: [g20r1]
    goal: 1
  g20r2:
    weight: 28203/100000000
    covers: [g20r2]
    goal: 1
  g20r3:
    weight: 1523/6250000
    covers: [g20r3]
    goal: 1
  g20r4:
    weight: 13343/50000000
    covers: [g20r4]
    goal: 1
  g20r5:
    weight: 29831/100000000
    covers: [g20r5]
    goal: 1
  g20r6:
    weight: 34127/100000000
    covers: [g20r6]
    goal: 1
  g20r7:
    weight: 4007/10000000
    covers: [g20r7]
    goal: 1
  g20r8:
    weight: 4821/10000000
    covers: [g20r8]
    goal: 1
  g20r9:
    weight: 57823/100000000
    covers: [g20r9]
    goal: 1
  g20r10:
    weight: 34569/50000000
    covers: [g20r10]
    goal: 1
  g20r11:
    weight: 16483/20000000
    covers: [g20r11]
    goal: 1
  g20r12:
    weight: 12243/12500000
    covers: [g20r12]
    goal: 1
  g20r13:
    weight: 2321/2000000
    covers: [g20r13]
    goal: 1
  g20r14:
    weight: 1371/1000000
    covers: [g20r14]
    goal: 1
  g20r15:
    weight: 323/200000
    covers: [g20r15]
    goal: 1
  g20r16:
    weight: 18969/10000000
    covers: [g20r16]
    goal: 1
  g20r17:
    weight: 2681/1250000
    covers: [g20r17]
    goal: 1
  g20r18:
    weight: 303/125000
    covers: [g20r18]
    goal: 1
  g20r19:
    weight: 27381/10000000
    covers: [g20r19]
    goal: 1
  g20r20:
    weight: 30913/10000000
    covers: [g20r20]
    goal: 1
  g20r21:
    weight: 17441/5000000
    covers: [g20r21]
    goal: 1
  g20r22:
    weight: 39341/10000000
    covers: [g20r22]
    goal: 1
  g20r23:
    weight: 11087/2500000
    covers: [g20r23]
    goal: 1
  g20r24:
    weight: 49967/10000000
    covers: [g20r24]
    goal: 1
  g20r25:
    weight: 14067/2500000
    covers: [g20r25]
    goal: 1
  g20r26:
    weight: 15833/2500000
    covers: [g20r26]
    goal: 1
  g20r27:
    weight: 35149/5000000
    covers: [g20r27]
    goal: 1
  g21r1:
    weight: 24889/100000000
    covers: [g21r1]
    goal: 1
  g21r2:
    weight: 22341/100000000
    covers: [g21r2]
    goal: 1
  g21r3:
    weight: 19303/100000000
    covers: [g21r3]
    goal: 1
  g21r4:
    weight: 21139/100000000
    covers: [g21r4]
    goal: 1
  g21r5:
    weight: 23631/100000000
    covers: [g21r5]
    goal: 1
  g21r6:
    weight: 13517/50000000
    covers: [g21r6]
    goal: 1
  g21r7:
    weight: 31741/100000000
    covers: [g21r7]
    goal: 1
  g21r8:
    weight: 3819/10000000
    covers: [g21r8]
    goal: 1
  g21r9:
    weight: 9161/20000000
    covers: [g21r9]
    goal: 1
  g21r10:
    weight: 3423/6250000
    covers: [g21r10]
    goal: 1
  g21r11:
    weight: 13057/20000000
    covers: [g21r11]
    goal: 1
  g21r12:
    weight: 38793/50000000
    covers: [g21r12]
    goal: 1
  g21r13:
    weight: 9193/10000000
    covers: [g21r13]
    goal: 1
  g21r14:
    weight: 10861/10000000
    covers: [g21r14]
    goal: 1
  g21r15:
    weight: 12793/10000000
    covers: [g21r15]
    goal: 1
  g21r16:
    weight: 7513/5000000
    covers: [g21r16]
    goal: 1
  g21r17:
    weight: 1699/1000000
    covers: [g21r17]
    goal: 1
  g21r18:
    weight: 9601/5000000
    covers: [g21r18]
    goal: 1
  g21r19:
    weight: 2169/1000000
    covers: [g21r19]
    goal: 1
  g21r20:
    weight: 24487/10000000
    covers: [g21r20]
    goal: 1
  g21r21:
    weight: 1727/625000
    covers: [g21r21]
    goal: 1
  g21r22:
    weight: 7791/2500000
    covers: [g21r22]
    goal: 1
  g21r23:
    weight: 3513/1000000
    covers: [g21r23]
    goal: 1
  g21r24:
    weight: 39581/10000000
    covers: [g21r24]
    goal: 1
  g21r25:
    weight: 44573/10000000
    covers: [g21r25]
    goal: 1
  g21r26:
    weight: 50169/10000000
    covers: [g21r26]
    goal: 1
  g21r27:
    weight: 56439/10000000
    covers: [g21r27]
    goal: 1
  g21r28:
    weight: 12517/2000000
    covers: [g21r28]
    goal: 1
  g22r1:
    weight: 19719/100000000
    covers: [g22r1]
    goal: 1
  g22r2:
    weight: 177/1000000
    covers: [g22r2]
    goal: 1
  g22r3:
    weight: 15293/100000000
    covers: [g22r3]
    goal: 1
  g22r4:
    weight: 4187/25000000
    covers: [g22r4]
    goal: 1
  g22r5:
    weight: 9361/50000000
    covers: [g22r5]
    goal: 1
  g22r6:
    weight: 10709/50000000
    covers: [g22r6]
    goal: 1
  g22r7:
    weight: 6287/25000000
    covers: [g22r7]
    goal: 1
  g22r8:
    weight: 30257/100000000
    covers: [g22r8]
    goal: 1
  g22r9:
    weight: 3629/10000000
    covers: [g22r9]
    goal: 1
  g22r10:
    weight: 43391/100000000
    covers: [g22r10]
    goal: 1
  g22r11:
    weight: 51723/100000000
    covers: [g22r11]
    goal: 1
  g22r12:
    weight: 61469/100000000
    covers: [g22r12]
    goal: 1
  g22r13:
    weight: 36417/50000000
    covers: [g22r13]
    goal: 1
  g22r14:
    weight: 21511/25000000
    covers: [g22r14]
    goal: 1
  g22r15:
    weight: 1267/1250000
    covers: [g22r15]
    goal: 1
  g22r16:
    weight: 2381/2000000
    covers: [g22r16]
    goal: 1
  g22r17:
    weight: 13461/10000000
    covers: [g22r17]
    goal: 1
  g22r18:
    weight: 15213/10000000
    covers: [g22r18]
    goal: 1
  g22r19:
    weight: 537/312500
    covers: [g22r19]
    goal: 1
  g22r20:
    weight: 19401/10000000
    covers: [g22r20]
    goal: 1
  g22r21:
    weight: 5473/2500000
    covers: [g22r21]
    goal: 1
  g22r22:
    weight: 24691/10000000
    covers: [g22r22]
    goal: 1
  g22r23:
    weight: 27833/10000000
    covers: [g22r23]
    goal: 1
  g22r24:
    weight: 31359/10000000
    covers: [g22r24]
    goal: 1
  g22r25:
    weight: 17657/5000000
    covers: [g22r25]
    goal: 1
  g22r26:
    weight: 39747/10000000
    covers: [g22r26]
    goal: 1
  g22r27:
    weight: 8943/2000000
    covers: [g22r27]
    goal: 1
  g22r28:
    weight: 25139/5000000
    covers: [g22r28]
    goal: 1
  g22r29:
    weight: 13949/2500000
    covers: [g22r29]
    goal: 1
  g23r1:
    weight: 1/6400
    covers: [g23r1]
    goal: 1
  g23r2:
    weight: 561/4000000
    covers: [g23r2]
    goal: 1
  g23r3:
    weight: 6059/50000000
    covers: [g23r3]
    goal: 1
  g23r4:
    weight: 13271/100000000
    covers: [g23r4]
    goal: 1
  g23r5:
    weight: 2967/20000000
    covers: [g23r5]
    goal: 1
  g23r6:
    weight: 16971/100000000
    covers: [g23r6]
    goal: 1
  g23r7:
    weight: 19927/100000000
    covers: [g23r7]
    goal: 1
  g23r8:
    weight: 959/4000000
    covers: [g23r8]
    goal: 1
  g23r9:
    weight: 5751/20000000
    covers: [g23r9]
    goal: 1
  g23r10:
    weight: 17191/50000000
    covers: [g23r10]
    goal: 1
  g23r11:
    weight: 8197/20000000
    covers: [g23r11]
    goal: 1
  g23r12:
    weight: 48707/100000000
    covers: [g23r12]
    goal: 1
  g23r13:
    weight: 3607/6250000
    covers: [g23r13]
    goal: 1
  g23r14:
    weight: 3409/5000000
    covers: [g23r14]
    goal: 1
  g23r15:
    weight: 10039/12500000
    covers: [g23r15]
    goal: 1
  g23r16:
    weight: 94331/100000000
    covers: [g23r16]
    goal: 1
  g23r17:
    weight: 5333/5000000
    covers: [g23r17]
    goal: 1
  g23r18:
    weight: 2411/2000000
    covers: [g23r18]
    goal: 1
  g23r19:
    weight: 851/625000
    covers: [g23r19]
    goal: 1
  g23r20:
    weight: 15373/10000000
    covers: [g23r20]
    goal: 1
  g23r21:
    weight: 17347/10000000
    covers: [g23r21]
    goal: 1
  g23r22:
    weight: 4891/2500000
    covers: [g23r22]
    goal: 1
  g23r23:
    weight: 11027/5000000
    covers: [g23r23]
    goal: 1
  g23r24:
    weight: 1553/625000
    covers: [g23r24]
    goal: 1
  g23r25:
    weight: 13991/5000000
    covers: [g23r25]
    goal: 1
  g23r26:
    weight: 6299/2000000
    covers: [g23r26]
    goal: 1
  g23r27:
    weight: 35431/10000000
    covers: [g23r27]
    goal: 1
  g23r28:
    weight: 39839/10000000
    covers: [g23r28]
    goal: 1
  g23r29:
    weight: 44773/10000000
    covers: [g23r29]
    goal: 1
  g23r30:
    weight: 49811/10000000
    covers: [g23r30]
    goal: 1
  g24r1:
    weight: 12383/100000000
    covers: [g24r1]
    goal: 1
  g24r2:
    weight: 2223/20000000
    covers: [g24r2]
    goal: 1
  g24r3:
    weight: 48019/500000000
    covers: [g24r3]
    goal: 1
  g24r4:
    weight: 10517/100000000
    covers: [g24r4]
    goal: 1
  g24r5:
    weight: 11757/100000000
    covers: [g24r5]
    goal: 1
  g24r6:
    weight: 269/2000000
    covers: [g24r6]
    goal: 1
  g24r7:
    weight: 987/6250000
    covers: [g24r7]
    goal: 1
  g24r8:
    weight: 19/100000
    covers: [g24r8]
    goal: 1
  g24r9:
    weight: 22789/100000000
    covers: [g24r9]
    goal: 1
  g24r10:
    weight: 1703/6250000
    covers: [g24r10]
    goal: 1
  g24r11:
    weight: 203/625000
    covers: [g24r11]
    goal: 1
  g24r12:
    weight: 38601/100000000
    covers: [g24r12]
    goal: 1
  g24r13:
    weight: 45737/100000000
    covers: [g24r13]
    goal: 1
  g24r14:
    weight: 54033/100000000
    covers: [g24r14]
    goal: 1
  g24r15:
    weight: 1989/3125000
    covers: [g24r15]
    goal: 1
  g24r16:
    weight: 74757/100000000
    covers: [g24r16]
    goal: 1
  g24r17:
    weight: 8453/10000000
    covers: [g24r17]
    goal: 1
  g24r18:
    weight: 23883/25000000
    covers: [g24r18]
    goal: 1
  g24r19:
    weight: 10791/10000000
    covers: [g24r19]
    goal: 1
  g24r20:
    weight: 12183/10000000
    covers: [g24r20]
    goal: 1
  g24r21:
    weight: 13747/10000000
    covers: [g24r21]
    goal: 1
  g24r22:
    weight: 3101/2000000
    covers: [g24r22]
    goal: 1
  g24r23:
    weight: 8739/5000000
    covers: [g24r23]
    goal: 1
  g24r24:
    weight: 4923/2500000
    covers: [g24r24]
    goal: 1
  g24r25:
    weight: 693/312500
    covers: [g24r25]
    goal: 1
  g24r26:
    weight: 39/15625
    covers: [g24r26]
    goal: 1
  g24r27:
    weight: 28079/10000000
    covers: [g24r27]
    goal: 1
  g24r28:
    weight: 31573/10000000
    covers: [g24r28]
    goal: 1
  g24r29:
    weight: 35483/10000000
    covers: [g24r29]
    goal: 1
  g24r30:
    weight: 39857/10000000
    covers: [g24r30]
    goal: 1
  g24r31:
    weight: 44529/10000000
    covers: [g24r31]
    goal: 1
  g24r32:
    weight: 59027/10000000000
    covers: [g24r32]
    goal: 1
  g25r1:
    weight: 24537/250000000
    covers: [g25r1]
    goal: 1
  g25r2:
    weight: 88099/1000000000
    covers: [g25r2]
    goal: 1
  g25r3:
    weight: 38061/500000000
    covers: [g25r3]
    goal: 1
  g25r4:
    weight: 83361/1000000000
    covers: [g25r4]
    goal: 1
  g25r5:
    weight: 46593/500000000
    covers: [g25r5]
    goal: 1
  g25r6:
    weight: 10661/100000000
    covers: [g25r6]
    goal: 1
  g25r7:
    weight: 12517/100000000
    covers: [g25r7]
    goal: 1
  g25r8:
    weight: 753/5000000
    covers: [g25r8]
    goal: 1
  g25r9:
    weight: 18063/100000000
    covers: [g25r9]
    goal: 1
  g25r10:
    weight: 21597/100000000
    covers: [g25r10]
    goal: 1
  g25r11:
    weight: 5149/20000000
    covers: [g25r11]
    goal: 1
  g25r12:
    weight: 7649/25000000
    covers: [g25r12]
    goal: 1
  g25r13:
    weight: 9063/25000000
    covers: [g25r13]
    goal: 1
  g25r14:
    weight: 10707/25000000
    covers: [g25r14]
    goal: 1
  g25r15:
    weight: 3153/6250000
    covers: [g25r15]
    goal: 1
  g25r16:
    weight: 29627/50000000
    covers: [g25r16]
    goal: 1
  g25r17:
    weight: 67/100000
    covers: [g25r17]
    goal: 1
  g25r18:
    weight: 75721/100000000
    covers: [g25r18]
    goal: 1
  g25r19:
    weight: 21383/25000000
    covers: [g25r19]
    goal: 1
  g25r20:
    weight: 19313/20000000
    covers: [g25r20]
    goal: 1
  g25r21:
    weight: 681/625000
    covers: [g25r21]
    goal: 1
  g25r22:
    weight: 12289/10000000
    covers: [g25r22]
    goal: 1
  g25r23:
    weight: 13853/10000000
    covers: [g25r23]
    goal: 1
  g25r24:
    weight: 15609/10000000
    covers: [g25r24]
    goal: 1
  g25r25:
    weight: 17577/10000000
    covers: [g25r25]
    goal: 1
  g25r26:
    weight: 2473/1250000
    covers: [g25r26]
    goal: 1
  g25r27:
    weight: 1391/625000
    covers: [g25r27]
    goal: 1
  g25r28:
    weight: 1001/400000
    covers: [g25r28]
    goal: 1
  g25r29:
    weight: 7031/2500000
    covers: [g25r29]
    goal: 1
  g25r30:
    weight: 3949/1250000
    covers: [g25r30]
    goal: 1
  g25r31:
    weight: 35469/10000000
    covers: [g25r31]
    goal: 1
  g25r32:
    weight: 39801/10000000
    covers: [g25r32]
    goal: 1
  g25r33:
    weight: 33943/1000000000
    covers: [g25r33]
    goal: 1
  g26r1:
    weight: 15561/200000000
    covers: [g26r1]
    goal: 1
  g26r2:
    weight: 69839/1000000000
    covers: [g26r2]
    goal: 1
  g26r3:
    weight: 7543/125000000
    covers: [g26r3]
    goal: 1
  g26r4:
    weight: 66083/1000000000
    covers: [g26r4]
    goal: 1
  g26r5:
    weight: 4617/62500000
    covers: [g26r5]
    goal: 1
  g26r6:
    weight: 8451/100000000
    covers: [g26r6]
    goal: 1
  g26r7:
    weight: 49613/500000000
    covers: [g26r7]
    goal: 1
  g26r8:
    weight: 11939/100000000
    covers: [g26r8]
    goal: 1
  g26r9:
    weight: 14319/100000000
    covers: [g26r9]
    goal: 1
  g26r10:
    weight: 17121/100000000
    covers: [g26r10]
    goal: 1
  g26r11:
    weight: 20409/100000000
    covers: [g26r11]
    goal: 1
  g26r12:
    weight: 12127/50000000
    covers: [g26r12]
    goal: 1
  g26r13:
    weight: 14369/50000000
    covers: [g26r13]
    goal: 1
  g26r14:
    weight: 33951/100000000
    covers: [g26r14]
    goal: 1
  g26r15:
    weight: 4999/12500000
    covers: [g26r15]
    goal: 1
  g26r16:
    weight: 46973/100000000
    covers: [g26r16]
    goal: 1
  g26r17:
    weight: 26557/50000000
    covers: [g26r17]
    goal: 1
  g26r18:
    weight: 30013/50000000
    covers: [g26r18]
    goal: 1
  g26r19:
    weight: 16951/25000000
    covers: [g26r19]
    goal: 1
  g26r20:
    weight: 1531/2000000
    covers: [g26r20]
    goal: 1
  g26r21:
    weight: 4319/5000000
    covers: [g26r21]
    goal: 1
  g26r22:
    weight: 97423/100000000
    covers: [g26r22]
    goal: 1
  g26r23:
    weight: 5491/5000000
    covers: [g26r23]
    goal: 1
  g26r24:
    weight: 12373/10000000
    covers: [g26r24]
    goal: 1
  g26r25:
    weight: 6967/5000000
    covers: [g26r25]
    goal: 1
  g26r26:
    weight: 15683/10000000
    covers: [g26r26]
    goal: 1
  g26r27:
    weight: 17643/10000000
    covers: [g26r27]
    goal: 1
  g26r28:
    weight: 9919/5000000
    covers: [g26r28]
    goal: 1
  g26r29:
    weight: 4459/2000000
    covers: [g26r29]
    goal: 1
  g26r30:
    weight: 6261/2500000
    covers: [g26r30]
    goal: 1
  g26r31:
    weight: 28117/10000000
    covers: [g26r31]
    goal: 1
  g26r32:
    weight: 493/156250
    covers: [g26r32]
    goal: 1
  g26r33:
    weight: 35389/10000000
    covers: [g26r33]
    goal: 1
  g26r34:
    weight: 12221/200000000
    covers: [g26r34]
    goal: 1
  g27r1:
    weight: 7711/125000000
    covers: [g27r1]
    goal: 1
  g27r2:
    weight: 13843/250000000
    covers: [g27r2]
    goal: 1
  g27r3:
    weight: 11961/250000000
    covers: [g27r3]
    goal: 1
  g27r4:
    weight: 26197/500000000
    covers: [g27r4]
    goal: 1
  g27r5:
    weight: 58569/1000000000
    covers: [g27r5]
    goal: 1
  g27r6:
    weight: 16751/250000000
    covers: [g27r6]
    goal: 1
  g27r7:
    weight: 4917/62500000
    covers: [g27r7]
    goal: 1
  g27r8:
    weight: 18931/200000000
    covers: [g27r8]
    goal: 1
  g27r9:
    weight: 11353/100000000
    covers: [g27r9]
    goal: 1
  g27r10:
    weight: 6787/50000000
    covers: [g27r10]
    goal: 1
  g27r11:
    weight: 16181/100000000
    covers: [g27r11]
    goal: 1
  g27r12:
    weight: 1923/10000000
    covers: [g27r12]
    goal: 1
  g27r13:
    weight: 4557/20000000
    covers: [g27r13]
    goal: 1
  g27r14:
    weight: 13459/50000000
    covers: [g27r14]
    goal: 1
  g27r15:
    weight: 7927/25000000
    covers: [g27r15]
    goal: 1
  g27r16:
    weight: 18621/50000000
    covers: [g27r16]
    goal: 1
  g27r17:
    weight: 42111/100000000
    covers: [g27r17]
    goal: 1
  g27r18:
    weight: 5949/12500000
    covers: [g27r18]
    goal: 1
  g27r19:
    weight: 53759/100000000
    covers: [g27r19]
    goal: 1
  g27r20:
    weight: 60693/100000000
    covers: [g27r20]
    goal: 1
  g27r21:
    weight: 68487/100000000
    covers: [g27r21]
    goal: 1
  g27r22:
    weight: 38621/50000000
    covers: [g27r22]
    goal: 1
  g27r23:
    weight: 2721/3125000
    covers: [g27r23]
    goal: 1
  g27r24:
    weight: 98103/100000000
    covers: [g27r24]
    goal: 1
  g27r25:
    weight: 1381/1250000
    covers: [g27r25]
    goal: 1
  g27r26:
    weight: 2487/2000000
    covers: [g27r26]
    goal: 1
  g27r27:
    weight: 13989/10000000
    covers: [g27r27]
    goal: 1
  g27r28:
    weight: 15729/10000000
    covers: [g27r28]
    goal: 1
  g27r29:
    weight: 17677/10000000
    covers: [g27r29]
    goal: 1
  g27r30:
    weight: 1241/625000
    covers: [g27r30]
    goal: 1
  g27r31:
    weight: 22293/10000000
    covers: [g27r31]
    goal: 1
  g27r32:
    weight: 3127/1250000
    covers: [g27r32]
    goal: 1
  g27r33:
    weight: 14029/5000000
    covers: [g27r33]
    goal: 1
  g27r34:
    weight: 15727/5000000
    covers: [g27r34]
    goal: 1
  g27r35:
    weight: 86627/1000000000
    covers: [g27r35]
    goal: 1
  g28r1:
    weight: 48917/1000000000
    covers: [g28r1]
    goal: 1
  g28r2:
    weight: 10977/250000000
    covers: [g28r2]
    goal: 1
  g28r3:
    weight: 37939/1000000000
    covers: [g28r3]
    goal: 1
  g28r4:
    weight: 41547/1000000000
    covers: [g28r4]
    goal: 1
  g28r5:
    weight: 11611/250000000
    covers: [g28r5]
    goal: 1
  g28r6:
    weight: 13283/250000000
    covers: [g28r6]
    goal: 1
  g28r7:
    weight: 3899/62500000
    covers: [g28r7]
    goal: 1
  g28r8:
    weight: 37529/500000000
    covers: [g28r8]
    goal: 1
  g28r9:
    weight: 11253/125000000
    covers: [g28r9]
    goal: 1
  g28r10:
    weight: 2691/25000000
    covers: [g28r10]
    goal: 1
  g28r11:
    weight: 12831/100000000
    covers: [g28r11]
    goal: 1
  g28r12:
    weight: 15249/100000000
    covers: [g28r12]
    goal: 1
  g28r13:
    weight: 4517/25000000
    covers: [g28r13]
    goal: 1
  g28r14:
    weight: 4269/20000000
    covers: [g28r14]
    goal: 1
  g28r15:
    weight: 25143/100000000
    covers: [g28r15]
    goal: 1
  g28r16:
    weight: 7383/25000000
    covers: [g28r16]
    goal: 1
  g28r17:
    weight: 33393/100000000
    covers: [g28r17]
    goal: 1
  g28r18:
    weight: 37739/100000000
    covers: [g28r18]
    goal: 1
  g28r19:
    weight: 42629/100000000
    covers: [g28r19]
    goal: 1
  g28r20:
    weight: 188/390625
    covers: [g28r20]
    goal: 1
  g28r21:
    weight: 13577/25000000
    covers: [g28r21]
    goal: 1
  g28r22:
    weight: 49/80000
    covers: [g28r22]
    goal: 1
  g28r23:
    weight: 13809/20000000
    covers: [g28r23]
    goal: 1
  g28r24:
    weight: 77793/100000000
    covers: [g28r24]
    goal: 1
  g28r25:
    weight: 21901/25000000
    covers: [g28r25]
    goal: 1
  g28r26:
    weight: 49301/50000000
    covers: [g28r26]
    goal: 1
  g28r27:
    weight: 11093/10000000
    covers: [g28r27]
    goal: 1
  g28r28:
    weight: 12473/10000000
    covers: [g28r28]
    goal: 1
  g28r29:
    weight: 14017/10000000
    covers: [g28r29]
    goal: 1
  g28r30:
    weight: 3149/2000000
    covers: [g28r30]
    goal: 1
  g28r31:
    weight: 8839/5000000
    covers: [g28r31]
    goal: 1
  g28r32:
    weight: 19837/10000000
    covers: [g28r32]
    goal: 1
  g28r33:
    weight: 22249/10000000
    covers: [g28r33]
    goal: 1
  g28r34:
    weight: 12471/5000000
    covers: [g28r34]
    goal: 1
  g28r35:
    weight: 27947/10000000
    covers: [g28r35]
    goal: 1
  g28r36:
    weight: 10999/100000000
    covers: [g28r36]
    goal: 1
  g29r1:
    weight: 7759/200000000
    covers: [g29r1]
    goal: 1
  g29r2:
    weight: 34823/1000000000
    covers: [g29r2]
    goal: 1
  g29r3:
    weight: 30089/1000000000
    covers: [g29r3]
    goal: 1
  g29r4:
    weight: 659/20000000
    covers: [g29r4]
    goal: 1
  g29r5:
    weight: 18417/500000000
    covers: [g29r5]
    goal: 1
  g29r6:
    weight: 21069/500000000
    covers: [g29r6]
    goal: 1
  g29r7:
    weight: 12369/250000000
    covers: [g29r7]
    goal: 1
  g29r8:
    weight: 7441/125000000
    covers: [g29r8]
    goal: 1
  g29r9:
    weight: 71397/1000000000
    covers: [g29r9]
    goal: 1
  g29r10:
    weight: 10671/125000000
    covers: [g29r10]
    goal: 1
  g29r11:
    weight: 159/1562500
    covers: [g29r11]
    goal: 1
  g29r12:
    weight: 6047/50000000
    covers: [g29r12]
    goal: 1
  g29r13:
    weight: 14329/100000000
    covers: [g29r13]
    goal: 1
  g29r14:
    weight: 16929/100000000
    covers: [g29r14]
    goal: 1
  g29r15:
    weight: 19941/100000000
    covers: [g29r15]
    goal: 1
  g29r16:
    weight: 23421/100000000
    covers: [g29r16]
    goal: 1
  g29r17:
    weight: 26483/100000000
    covers: [g29r17]
    goal: 1
  g29r18:
    weight: 2993/10000000
    covers: [g29r18]
    goal: 1
  g29r19:
    weight: 2113/6250000
    covers: [g29r19]
    goal: 1
  g29r20:
    weight: 38169/100000000
    covers: [g29r20]
    goal: 1
  g29r21:
    weight: 43071/100000000
    covers: [g29r21]
    goal: 1
  g29r22:
    weight: 48577/100000000
    covers: [g29r22]
    goal: 1
  g29r23:
    weight: 54759/100000000
    covers: [g29r23]
    goal: 1
  g29r24:
    weight: 241/390625
    covers: [g29r24]
    goal: 1
  g29r25:
    weight: 69477/100000000
    covers: [g29r25]
    goal: 1
  g29r26:
    weight: 391/500000
    covers: [g29r26]
    goal: 1
  g29r27:
    weight: 87973/100000000
    covers: [g29r27]
    goal: 1
  g29r28:
    weight: 49459/50000000
    covers: [g29r28]
    goal: 1
  g29r29:
    weight: 11117/10000000
    covers: [g29r29]
    goal: 1
  g29r30:
    weight: 12487/10000000
    covers: [g29r30]
    goal: 1
  g29r31:
    weight: 701/500000
    covers: [g29r31]
    goal: 1
  g29r32:
    weight: 3933/2500000
    covers: [g29r32]
    goal: 1
  g29r33:
    weight: 3529/2000000
    covers: [g29r33]
    goal: 1
  g29r34:
    weight: 19781/10000000
    covers: [g29r34]
    goal: 1
  g29r35:
    weight: 4433/2000000
    covers: [g29r35]
    goal: 1
  g29r36:
    weight: 24823/10000000
    covers: [g29r36]
    goal: 1
  g29r37:
    weight: 409/3125000
    covers: [g29r37]
    goal: 1
  g30r1:
    weight: 7693/250000000
    covers: [g30r1]
    goal: 1
  g30r2:
    weight: 13811/500000000
    covers: [g30r2]
    goal: 1
  g30r3:
    weight: 11933/500000000
    covers: [g30r3]
    goal: 1
  g30r4:
    weight: 3267/125000000
    covers: [g30r4]
    goal: 1
  g30r5:
    weight: 29217/1000000000
    covers: [g30r5]
    goal: 1
  g30r6:
    weight: 2089/62500000
    covers: [g30r6]
    goal: 1
  g30r7:
    weight: 7849/200000000
    covers: [g30r7]
    goal: 1
  g30r8:
    weight: 47217/1000000000
    covers: [g30r8]
    goal: 1
  g30r9:
    weight: 7079/125000000
    covers: [g30r9]
    goal: 1
  g30r10:
    weight: 33857/500000000
    covers: [g30r10]
    goal: 1
  g30r11:
    weight: 80717/1000000000
    covers: [g30r11]
    goal: 1
  g30r12:
    weight: 95927/1000000000
    covers: [g30r12]
    goal: 1
  g30r13:
    weight: 5683/50000000
    covers: [g30r13]
    goal: 1
  g30r14:
    weight: 3357/25000000
    covers: [g30r14]
    goal: 1
  g30r15:
    weight: 15817/100000000
    covers: [g30r15]
    goal: 1
  g30r16:
    weight: 9289/50000000
    covers: [g30r16]
    goal: 1
  g30r17:
    weight: 21007/100000000
    covers: [g30r17]
    goal: 1
  g30r18:
    weight: 23741/100000000
    covers: [g30r18]
    goal: 1
  g30r19:
    weight: 26817/100000000
    covers: [g30r19]
    goal: 1
  g30r20:
    weight: 7569/25000000
    covers: [g30r20]
    goal: 1
  g30r21:
    weight: 8541/25000000
    covers: [g30r21]
    goal: 1
  g30r22:
    weight: 38531/100000000
    covers: [g30r22]
    goal: 1
  g30r23:
    weight: 8687/20000000
    covers: [g30r23]
    goal: 1
  g30r24:
    weight: 48937/100000000
    covers: [g30r24]
    goal: 1
  g30r25:
    weight: 55109/100000000
    covers: [g30r25]
    goal: 1
  g30r26:
    weight: 15507/25000000
    covers: [g30r26]
    goal: 1
  g30r27:
    weight: 3489/5000000
    covers: [g30r27]
    goal: 1
  g30r28:
    weight: 39231/50000000
    covers: [g30r28]
    goal: 1
  g30r29:
    weight: 88179/100000000
    covers: [g30r29]
    goal: 1
  g30r30:
    weight: 1981/2000000
    covers: [g30r30]
    goal: 1
  g30r31:
    weight: 11121/10000000
    covers: [g30r31]
    goal: 1
  g30r32:
    weight: 12479/10000000
    covers: [g30r32]
    goal: 1
  g30r33:
    weight: 3499/2500000
    covers: [g30r33]
    goal: 1
  g30r34:
    weight: 1569/1000000
    covers: [g30r34]
    goal: 1
  g30r35:
    weight: 17581/10000000
    covers: [g30r35]
    goal: 1
  g30r36:
    weight: 19689/10000000
    covers: [g30r36]
    goal: 1
  g30r37:
    weight: 551/250000
    covers: [g30r37]
    goal: 1
  g30r38:
    weight: 917/6250000
    covers: [g30r38]
    goal: 1
  g31r1:
    weight: 6103/250000000
    covers: [g31r1]
    goal: 1
  g31r2:
    weight: 21913/1000000000
    covers: [g31r2]
    goal: 1
  g31r3:
    weight: 9467/500000000
    covers: [g31r3]
    goal: 1
  g31r4:
    weight: 10367/500000000
    covers: [g31r4]
    goal: 1
  g31r5:
    weight: 11589/500000000
    covers: [g31r5]
    goal: 1
  g31r6:
    weight: 6629/250000000
    covers: [g31r6]
    goal: 1
  g31r7:
    weight: 31133/1000000000
    covers: [g31r7]
    goal: 1
  g31r8:
    weight: 18729/500000000
    covers: [g31r8]
    goal: 1
  g31r9:
    weight: 44927/1000000000
    covers: [g31r9]
    goal: 1
  g31r10:
    weight: 53719/1000000000
    covers: [g31r10]
    goal: 1
  g31r11:
    weight: 32017/500000000
    covers: [g31r11]
    goal: 1
  g31r12:
    weight: 761/10000000
    covers: [g31r12]
    goal: 1
  g31r13:
    weight: 9017/100000000
    covers: [g31r13]
    goal: 1
  g31r14:
    weight: 2663/25000000
    covers: [g31r14]
    goal: 1
  g31r15:
    weight: 3137/25000000
    covers: [g31r15]
    goal: 1
  g31r16:
    weight: 7369/50000000
    covers: [g31r16]
    goal: 1
  g31r17:
    weight: 3333/20000000
    covers: [g31r17]
    goal: 1
  g31r18:
    weight: 9417/50000000
    covers: [g31r18]
    goal: 1
  g31r19:
    weight: 10637/50000000
    covers: [g31r19]
    goal: 1
  g31r20:
    weight: 12009/50000000
    covers: [g31r20]
    goal: 1
  g31r21:
    weight: 27103/100000000
    covers: [g31r21]
    goal: 1
  g31r22:
    weight: 3821/12500000
    covers: [g31r22]
    goal: 1
  g31r23:
    weight: 17229/50000000
    covers: [g31r23]
    goal: 1
  g31r24:
    weight: 38823/100000000
    covers: [g31r24]
    goal: 1
  g31r25:
    weight: 43719/100000000
    covers: [g31r25]
    goal: 1
  g31r26:
    weight: 6151/12500000
    covers: [g31r26]
    goal: 1
  g31r27:
    weight: 27679/50000000
    covers: [g31r27]
    goal: 1
  g31r28:
    weight: 12449/20000000
    covers: [g31r28]
    goal: 1
  g31r29:
    weight: 34977/50000000
    covers: [g31r29]
    goal: 1
  g31r30:
    weight: 39289/50000000
    covers: [g31r30]
    goal: 1
  g31r31:
    weight: 88221/100000000
    covers: [g31r31]
    goal: 1
  g31r32:
    weight: 49499/50000000
    covers: [g31r32]
    goal: 1
  g31r33:
    weight: 347/312500
    covers: [g31r33]
    goal: 1
  g31r34:
    weight: 389/312500
    covers: [g31r34]
    goal: 1
  g31r35:
    weight: 13947/10000000
    covers: [g31r35]
    goal: 1
  g31r36:
    weight: 781/500000
    covers: [g31r36]
    goal: 1
  g31r37:
    weight: 3497/2000000
    covers: [g31r37]
    goal: 1
  g31r38:
    weight: 19247/10000000
    covers: [g31r38]
    goal: 1
  g31r39:
    weight: 96719/1000000000
    covers: [g31r39]
    goal: 1
  g32r1:
    weight: 1937/100000000
    covers: [g32r1]
    goal: 1
  g32r2:
    weight: 8693/500000000
    covers: [g32r2]
    goal: 1
  g32r3:
    weight: 15023/1000000000
    covers: [g32r3]
    goal: 1
  g32r4:
    weight: 16451/1000000000
    covers: [g32r4]
    goal: 1
  g32r5:
    weight: 1839/100000000
    covers: [g32r5]
    goal: 1
  g32r6:
    weight: 21039/1000000000
    covers: [g32r6]
    goal: 1
  g32r7:
    weight: 12351/500000000
    covers: [g32r7]
    goal: 1
  g32r8:
    weight: 29721/1000000000
    covers: [g32r8]
    goal: 1
  g32r9:
    weight: 35647/1000000000
    covers: [g32r9]
    goal: 1
  g32r10:
    weight: 21311/500000000
    covers: [g32r10]
    goal: 1
  g32r11:
    weight: 50807/1000000000
    covers: [g32r11]
    goal: 1
  g32r12:
    weight: 60381/1000000000
    covers: [g32r12]
    goal: 1
  g32r13:
    weight: 8943/125000000
    covers: [g32r13]
    goal: 1
  g32r14:
    weight: 84521/1000000000
    covers: [g32r14]
    goal: 1
  g32r15:
    weight: 2489/25000000
    covers: [g32r15]
    goal: 1
  g32r16:
    weight: 5847/50000000
    covers: [g32r16]
    goal: 1
  g32r17:
    weight: 13223/100000000
    covers: [g32r17]
    goal: 1
  g32r18:
    weight: 467/3125000
    covers: [g32r18]
    goal: 1
  g32r19:
    weight: 211/1250000
    covers: [g32r19]
    goal: 1
  g32r20:
    weight: 19057/100000000
    covers: [g32r20]
    goal: 1
  g32r21:
    weight: 84/390625
    covers: [g32r21]
    goal: 1
  g32r22:
    weight: 24253/100000000
    covers: [g32r22]
    goal: 1
  g32r23:
    weight: 1367/5000000
    covers: [g32r23]
    goal: 1
  g32r24:
    weight: 30803/100000000
    covers: [g32r24]
    goal: 1
  g32r25:
    weight: 271/781250
    covers: [g32r25]
    goal: 1
  g32r26:
    weight: 39043/100000000
    covers: [g32r26]
    goal: 1
  g32r27:
    weight: 43923/100000000
    covers: [g32r27]
    goal: 1
  g32r28:
    weight: 49387/100000000
    covers: [g32r28]
    goal: 1
  g32r29:
    weight: 3469/6250000
    covers: [g32r29]
    goal: 1
  g32r30:
    weight: 31173/50000000
    covers: [g32r30]
    goal: 1
  g32r31:
    weight: 34999/50000000
    covers: [g32r31]
    goal: 1
  g32r32:
    weight: 19637/25000000
    covers: [g32r32]
    goal: 1
  g32r33:
    weight: 881/1000000
    covers: [g32r33]
    goal: 1
  g32r34:
    weight: 98763/100000000
    covers: [g32r34]
    goal: 1
  g32r35:
    weight: 5533/5000000
    covers: [g32r35]
    goal: 1
  g32r36:
    weight: 12393/10000000
    covers: [g32r36]
    goal: 1
  g32r37:
    weight: 13873/10000000
    covers: [g32r37]
    goal: 1
  g32r38:
    weight: 15271/10000000
    covers: [g32r38]
    goal: 1
  g32r39:
    weight: 16931/10000000
    covers: [g32r39]
    goal: 1
  g32r40:
    weight: 2007/1000000000
    covers: [g32r40]
    goal: 1
  g33r1:
    weight: 15371/1000000000
    covers: [g33r1]
    goal: 1
  g33r2:
    weight: 13797/1000000000
    covers: [g33r2]
    goal: 1
  g33r3:
    weight: 11921/1000000000
    covers: [g33r3]
    goal: 1
  g33r4:
    weight: 2611/200000000
    covers: [g33r4]
    goal: 1
  g33r5:
    weight: 7297/500000000
    covers: [g33r5]
    goal: 1
  g33r6:
    weight: 3339/200000000
    covers: [g33r6]
    goal: 1
  g33r7:
    weight: 19603/1000000000
    covers: [g33r7]
    goal: 1
  g33r8:
    weight: 4717/200000000
    covers: [g33r8]
    goal: 1
  g33r9:
    weight: 221/7812500
    covers: [g33r9]
    goal: 1
  g33r10:
    weight: 33823/1000000000
    covers: [g33r10]
    goal: 1
  g33r11:
    weight: 20159/500000000
    covers: [g33r11]
    goal: 1
  g33r12:
    weight: 9583/200000000
    covers: [g33r12]
    goal: 1
  g33r13:
    weight: 28387/500000000
    covers: [g33r13]
    goal: 1
  g33r14:
    weight: 67071/1000000000
    covers: [g33r14]
    goal: 1
  g33r15:
    weight: 39503/500000000
    covers: [g33r15]
    goal: 1
  g33r16:
    weight: 23199/250000000
    covers: [g33r16]
    goal: 1
  g33r17:
    weight: 10493/100000000
    covers: [g33r17]
    goal: 1
  g33r18:
    weight: 5929/50000000
    covers: [g33r18]
    goal: 1
  g33r19:
    weight: 2679/20000000
    covers: [g33r19]
    goal: 1
  g33r20:
    weight: 15123/100000000
    covers: [g33r20]
    goal: 1
  g33r21:
    weight: 3413/20000000
    covers: [g33r21]
    goal: 1
  g33r22:
    weight: 9623/50000000
    covers: [g33r22]
    goal: 1
  g33r23:
    weight: 339/1562500
    covers: [g33r23]
    goal: 1
  g33r24:
    weight: 6111/25000000
    covers: [g33r24]
    goal: 1
  g33r25:
    weight: 27527/100000000
    covers: [g33r25]
    goal: 1
  g33r26:
    weight: 30983/100000000
    covers: [g33r26]
    goal: 1
  g33r27:
    weight: 6971/20000000
    covers: [g33r27]
    goal: 1
  g33r28:
    weight: 39191/100000000
    covers: [g33r28]
    goal: 1
  g33r29:
    weight: 8809/20000000
    covers: [g33r29]
    goal: 1
  g33r30:
    weight: 1979/4000000
    covers: [g33r30]
    goal: 1
  g33r31:
    weight: 55547/100000000
    covers: [g33r31]
    goal: 1
  g33r32:
    weight: 15583/25000000
    covers: [g33r32]
    goal: 1
  g33r33:
    weight: 69911/100000000
    covers: [g33r33]
    goal: 1
  g33r34:
    weight: 39187/50000000
    covers: [g33r34]
    goal: 1
  g33r35:
    weight: 10977/12500000
    covers: [g33r35]
    goal: 1
  g33r36:
    weight: 24587/25000000
    covers: [g33r36]
    goal: 1
  g33r37:
    weight: 11009/10000000
    covers: [g33r37]
    goal: 1
  g33r38:
    weight: 6059/5000000
    covers: [g33r38]
    goal: 1
  g33r39:
    weight: 2687/2000000
    covers: [g33r39]
    goal: 1
  g33r40:
    weight: 7503/5000000
    covers: [g33r40]
    goal: 1
  g34r1:
    weight: 3217/250000000
    covers: [g34r1]
    goal: 1
  g34r2:
    weight: 11551/1000000000
    covers: [g34r2]
    goal: 1
  g34r3:
    weight: 19961/2000000000
    covers: [g34r3]
    goal: 1
  g34r4:
    weight: 1093/100000000
    covers: [g34r4]
    goal: 1
  g34r5:
    weight: 6109/500000000
    covers: [g34r5]
    goal: 1
  g34r6:
    weight: 13977/1000000000
    covers: [g34r6]
    goal: 1
  g34r7:
    weight: 16411/1000000000
    covers: [g34r7]
    goal: 1
  g34r8:
    weight: 3949/200000000
    covers: [g34r8]
    goal: 1
  g34r9:
    weight: 23683/1000000000
    covers: [g34r9]
    goal: 1
  g34r10:
    weight: 28317/1000000000
    covers: [g34r10]
    goal: 1
  g34r11:
    weight: 6751/200000000
    covers: [g34r11]
    goal: 1
  g34r12:
    weight: 8023/200000000
    covers: [g34r12]
    goal: 1
  g34r13:
    weight: 47531/1000000000
    covers: [g34r13]
    goal: 1
  g34r14:
    weight: 56153/1000000000
    covers: [g34r14]
    goal: 1
  g34r15:
    weight: 2067/31250000
    covers: [g34r15]
    goal: 1
  g34r16:
    weight: 7769/100000000
    covers: [g34r16]
    goal: 1
  g34r17:
    weight: 43923/500000000
    covers: [g34r17]
    goal: 1
  g34r18:
    weight: 1241/12500000
    covers: [g34r18]
    goal: 1
  g34r19:
    weight: 5607/50000000
    covers: [g34r19]
    goal: 1
  g34r20:
    weight: 12661/100000000
    covers: [g34r20]
    goal: 1
  g34r21:
    weight: 14287/100000000
    covers: [g34r21]
    goal: 1
  g34r22:
    weight: 16113/100000000
    covers: [g34r22]
    goal: 1
  g34r23:
    weight: 4541/25000000
    covers: [g34r23]
    goal: 1
  g34r24:
    weight: 4093/20000000
    covers: [g34r24]
    goal: 1
  g34r25:
    weight: 11523/50000000
    covers: [g34r25]
    goal: 1
  g34r26:
    weight: 25939/100000000
    covers: [g34r26]
    goal: 1
  g34r27:
    weight: 29181/100000000
    covers: [g34r27]
    goal: 1
  g34r28:
    weight: 32811/100000000
    covers: [g34r28]
    goal: 1
  g34r29:
    weight: 59/160000
    covers: [g34r29]
    goal: 1
  g34r30:
    weight: 41421/100000000
    covers: [g34r30]
    goal: 1
  g34r31:
    weight: 5813/12500000
    covers: [g34r31]
    goal: 1
  g34r32:
    weight: 10437/20000000
    covers: [g34r32]
    goal: 1
  g34r33:
    weight: 5853/10000000
    covers: [g34r33]
    goal: 1
  g34r34:
    weight: 13123/20000000
    covers: [g34r34]
    goal: 1
  g34r35:
    weight: 919/1250000
    covers: [g34r35]
    goal: 1
  g34r36:
    weight: 82337/100000000
    covers: [g34r36]
    goal: 1
  g34r37:
    weight: 46083/50000000
    covers: [g34r37]
    goal: 1
  g34r38:
    weight: 5073/5000000
    covers: [g34r38]
    goal: 1
  g34r39:
    weight: 703/625000
    covers: [g34r39]
    goal: 1
  g34r40:
    weight: 12563/10000000
    covers: [g34r40]
    goal: 1
  g34r41:
    weight: 12919/10000000
    covers: [g34r41]
    goal: 1
  g35r1:
    weight: 5309/500000000
    covers: [g35r1]
    goal: 1
  g35r2:
    weight: 47653/5000000000
    covers: [g35r2]
    goal: 1
  g35r3:
    weight: 82349/10000000000
    covers: [g35r3]
    goal: 1
  g35r4:
    weight: 4509/500000000
    covers: [g35r4]
    goal: 1
  g35r5:
    weight: 10081/1000000000
    covers: [g35r5]
    goal: 1
  g35r6:
    weight: 11533/1000000000
    covers: [g35r6]
    goal: 1
  g35r7:
    weight: 13541/1000000000
    covers: [g35r7]
    goal: 1
  g35r8:
    weight: 4073/250000000
    covers: [g35r8]
    goal: 1
  g35r9:
    weight: 977/50000000
    covers: [g35r9]
    goal: 1
  g35r10:
    weight: 5841/250000000
    covers: [g35r10]
    goal: 1
  g35r11:
    weight: 27851/1000000000
    covers: [g35r11]
    goal: 1
  g35r12:
    weight: 33099/1000000000
    covers: [g35r12]
    goal: 1
  g35r13:
    weight: 19609/500000000
    covers: [g35r13]
    goal: 1
  g35r14:
    weight: 46331/1000000000
    covers: [g35r14]
    goal: 1
  g35r15:
    weight: 2183/40000000
    covers: [g35r15]
    goal: 1
  g35r16:
    weight: 64101/1000000000
    covers: [g35r16]
    goal: 1
  g35r17:
    weight: 36241/500000000
    covers: [g35r17]
    goal: 1
  g35r18:
    weight: 16383/200000000
    covers: [g35r18]
    goal: 1
  g35r19:
    weight: 92529/1000000000
    covers: [g35r19]
    goal: 1
  g35r20:
    weight: 5223/50000000
    covers: [g35r20]
    goal: 1
  g35r21:
    weight: 2947/25000000
    covers: [g35r21]
    goal: 1
  g35r22:
    weight: 2659/20000000
    covers: [g35r22]
    goal: 1
  g35r23:
    weight: 14987/100000000
    covers: [g35r23]
    goal: 1
  g35r24:
    weight: 3377/20000000
    covers: [g35r24]
    goal: 1
  g35r25:
    weight: 3803/20000000
    covers: [g35r25]
    goal: 1
  g35r26:
    weight: 10701/50000000
    covers: [g35r26]
    goal: 1
  g35r27:
    weight: 24077/100000000
    covers: [g35r27]
    goal: 1
  g35r28:
    weight: 423/1562500
    covers: [g35r28]
    goal: 1
  g35r29:
    weight: 1217/4000000
    covers: [g35r29]
    goal: 1
  g35r30:
    weight: 267/781250
    covers: [g35r30]
    goal: 1
  g35r31:
    weight: 3837/10000000
    covers: [g35r31]
    goal: 1
  g35r32:
    weight: 43057/100000000
    covers: [g35r32]
    goal: 1
  g35r33:
    weight: 48293/100000000
    covers: [g35r33]
    goal: 1
  g35r34:
    weight: 54139/100000000
    covers: [g35r34]
    goal: 1
  g35r35:
    weight: 60661/100000000
    covers: [g35r35]
    goal: 1
  g35r36:
    weight: 2123/3125000
    covers: [g35r36]
    goal: 1
  g35r37:
    weight: 38023/50000000
    covers: [g35r37]
    goal: 1
  g35r38:
    weight: 8371/10000000
    covers: [g35r38]
    goal: 1
  g35r39:
    weight: 92809/100000000
    covers: [g35r39]
    goal: 1
  g35r40:
    weight: 5183/5000000
    covers: [g35r40]
    goal: 1
  g35r41:
    weight: 5833/5000000
    covers: [g35r41]
    goal: 1
  g35r42:
    weight: 11423/10000000
    covers: [g35r42]
    goal: 1
  g36r1:
    weight: 43131/5000000000
    covers: [g36r1]
    goal: 1
  g36r2:
    weight: 7743/1000000000
    covers: [g36r2]
    goal: 1
  g36r3:
    weight: 66903/10000000000
    covers: [g36r3]
    goal: 1
  g36r4:
    weight: 36633/5000000000
    covers: [g36r4]
    goal: 1
  g36r5:
    weight: 81901/10000000000
    covers: [g36r5]
    goal: 1
  g36r6:
    weight: 183/19531250
    covers: [g36r6]
    goal: 1
  g36r7:
    weight: 11001/1000000000
    covers: [g36r7]
    goal: 1
  g36r8:
    weight: 3309/250000000
    covers: [g36r8]
    goal: 1
  g36r9:
    weight: 127/8000000
    covers: [g36r9]
    goal: 1
  g36r10:
    weight: 9491/500000000
    covers: [g36r10]
    goal: 1
  g36r11:
    weight: 22627/1000000000
    covers: [g36r11]
    goal: 1
  g36r12:
    weight: 26891/1000000000
    covers: [g36r12]
    goal: 1
  g36r13:
    weight: 15931/500000000
    covers: [g36r13]
    goal: 1
  g36r14:
    weight: 37641/1000000000
    covers: [g36r14]
    goal: 1
  g36r15:
    weight: 44339/1000000000
    covers: [g36r15]
    goal: 1
  g36r16:
    weight: 26039/500000000
    covers: [g36r16]
    goal: 1
  g36r17:
    weight: 58887/1000000000
    covers: [g36r17]
    goal: 1
  g36r18:
    weight: 66551/1000000000
    covers: [g36r18]
    goal: 1
  g36r19:
    weight: 37587/500000000
    covers: [g36r19]
    goal: 1
  g36r20:
    weight: 84871/1000000000
    covers: [g36r20]
    goal: 1
  g36r21:
    weight: 95769/1000000000
    covers: [g36r21]
    goal: 1
  g36r22:
    weight: 10801/100000000
    covers: [g36r22]
    goal: 1
  g36r23:
    weight: 761/6250000
    covers: [g36r23]
    goal: 1
  g36r24:
    weight: 6859/50000000
    covers: [g36r24]
    goal: 1
  g36r25:
    weight: 1931/12500000
    covers: [g36r25]
    goal: 1
  g36r26:
    weight: 4347/25000000
    covers: [g36r26]
    goal: 1
  g36r27:
    weight: 19561/100000000
    covers: [g36r27]
    goal: 1
  g36r28:
    weight: 4399/20000000
    covers: [g36r28]
    goal: 1
  g36r29:
    weight: 24719/100000000
    covers: [g36r29]
    goal: 1
  g36r30:
    weight: 13883/50000000
    covers: [g36r30]
    goal: 1
  g36r31:
    weight: 31173/100000000
    covers: [g36r31]
    goal: 1
  g36r32:
    weight: 34981/100000000
    covers: [g36r32]
    goal: 1
  g36r33:
    weight: 7847/20000000
    covers: [g36r33]
    goal: 1
  g36r34:
    weight: 2749/6250000
    covers: [g36r34]
    goal: 1
  g36r35:
    weight: 12321/25000000
    covers: [g36r35]
    goal: 1
  g36r36:
    weight: 27597/50000000
    covers: [g36r36]
    goal: 1
  g36r37:
    weight: 61783/100000000
    covers: [g36r37]
    goal: 1
  g36r38:
    weight: 68009/100000000
    covers: [g36r38]
    goal: 1
  g36r39:
    weight: 75401/100000000
    covers: [g36r39]
    goal: 1
  g36r40:
    weight: 84217/100000000
    covers: [g36r40]
    goal: 1
  g36r41:
    weight: 47391/50000000
    covers: [g36r41]
    goal: 1
  g36r42:
    weight: 10751/10000000
    covers: [g36r42]
    goal: 1
  g36r43:
    weight: 2081/2000000
    covers: [g36r43]
    goal: 1
  g37r1:
    weight: 34471/5000000000
    covers: [g37r1]
    goal: 1
  g37r2:
    weight: 61883/10000000000
    covers: [g37r2]
    goal: 1
  g37r3:
    weight: 5347/1000000000
    covers: [g37r3]
    goal: 1
  g37r4:
    weight: 11711/2000000000
    covers: [g37r4]
    goal: 1
  g37r5:
    weight: 65457/10000000000
    covers: [g37r5]
    goal: 1
  g37r6:
    weight: 74883/10000000000
    covers: [g37r6]
    goal: 1
  g37r7:
    weight: 87923/10000000000
    covers: [g37r7]
    goal: 1
  g37r8:
    weight: 10579/1000000000
    covers: [g37r8]
    goal: 1
  g37r9:
    weight: 793/62500000
    covers: [g37r9]
    goal: 1
  g37r10:
    weight: 15171/1000000000
    covers: [g37r10]
    goal: 1
  g37r11:
    weight: 4521/250000000
    covers: [g37r11]
    goal: 1
  g37r12:
    weight: 21491/1000000000
    covers: [g37r12]
    goal: 1
  g37r13:
    weight: 5093/200000000
    covers: [g37r13]
    goal: 1
  g37r14:
    weight: 30083/1000000000
    covers: [g37r14]
    goal: 1
  g37r15:
    weight: 35437/1000000000
    covers: [g37r15]
    goal: 1
  g37r16:
    weight: 20811/500000000
    covers: [g37r16]
    goal: 1
  g37r17:
    weight: 47063/1000000000
    covers: [g37r17]
    goal: 1
  g37r18:
    weight: 53189/1000000000
    covers: [g37r18]
    goal: 1
  g37r19:
    weight: 751/12500000
    covers: [g37r19]
    goal: 1
  g37r20:
    weight: 6783/100000000
    covers: [g37r20]
    goal: 1
  g37r21:
    weight: 3827/50000000
    covers: [g37r21]
    goal: 1
  g37r22:
    weight: 3453/40000000
    covers: [g37r22]
    goal: 1
  g37r23:
    weight: 97311/1000000000
    covers: [g37r23]
    goal: 1
  g37r24:
    weight: 2741/25000000
    covers: [g37r24]
    goal: 1
  g37r25:
    weight: 12347/100000000
    covers: [g37r25]
    goal: 1
  g37r26:
    weight: 13897/100000000
    covers: [g37r26]
    goal: 1
  g37r27:
    weight: 7817/50000000
    covers: [g37r27]
    goal: 1
  g37r28:
    weight: 17579/100000000
    covers: [g37r28]
    goal: 1
  g37r29:
    weight: 4939/25000000
    covers: [g37r29]
    goal: 1
  g37r30:
    weight: 22191/100000000
    covers: [g37r30]
    goal: 1
  g37r31:
    weight: 12457/50000000
    covers: [g37r31]
    goal: 1
  g37r32:
    weight: 13979/50000000
    covers: [g37r32]
    goal: 1
  g37r33:
    weight: 31357/100000000
    covers: [g37r33]
    goal: 1
  g37r34:
    weight: 35153/100000000
    covers: [g37r34]
    goal: 1
  g37r35:
    weight: 9847/25000000
    covers: [g37r35]
    goal: 1
  g37r36:
    weight: 2757/6250000
    covers: [g37r36]
    goal: 1
  g37r37:
    weight: 24689/50000000
    covers: [g37r37]
    goal: 1
  g37r38:
    weight: 27177/50000000
    covers: [g37r38]
    goal: 1
  g37r39:
    weight: 30131/50000000
    covers: [g37r39]
    goal: 1
  g37r40:
    weight: 67307/100000000
    covers: [g37r40]
    goal: 1
  g37r41:
    weight: 75751/100000000
    covers: [g37r41]
    goal: 1
  g37r42:
    weight: 85927/100000000
    covers: [g37r42]
    goal: 1
  g37r43:
    weight: 12283/12500000
    covers: [g37r43]
    goal: 1
  g37r44:
    weight: 24371/25000000
    covers: [g37r44]
    goal: 1
  g38r1:
    weight: 13537/2500000000
    covers: [g38r1]
    goal: 1
  g38r2:
    weight: 12151/2500000000
    covers: [g38r2]
    goal: 1
  g38r3:
    weight: 10499/2500000000
    covers: [g38r3]
    goal: 1
  g38r4:
    weight: 4599/1000000000
    covers: [g38r4]
    goal: 1
  g38r5:
    weight: 51411/10000000000
    covers: [g38r5]
    goal: 1
  g38r6:
    weight: 11763/2000000000
    covers: [g38r6]
    goal: 1
  g38r7:
    weight: 1079/156250000
    covers: [g38r7]
    goal: 1
  g38r8:
    weight: 41543/5000000000
    covers: [g38r8]
    goal: 1
  g38r9:
    weight: 99653/10000000000
    covers: [g38r9]
    goal: 1
  g38r10:
    weight: 2383/200000000
    covers: [g38r10]
    goal: 1
  g38r11:
    weight: 14203/1000000000
    covers: [g38r11]
    goal: 1
  g38r12:
    weight: 211/12500000
    covers: [g38r12]
    goal: 1
  g38r13:
    weight: 1/50000
    covers: [g38r13]
    goal: 1
  g38r14:
    weight: 5907/250000000
    covers: [g38r14]
    goal: 1
  g38r15:
    weight: 3479/125000000
    covers: [g38r15]
    goal: 1
  g38r16:
    weight: 32691/1000000000
    covers: [g38r16]
    goal: 1
  g38r17:
    weight: 9241/250000000
    covers: [g38r17]
    goal: 1
  g38r18:
    weight: 1671/40000000
    covers: [g38r18]
    goal: 1
  g38r19:
    weight: 11797/250000000
    covers: [g38r19]
    goal: 1
  g38r20:
    weight: 2131/40000000
    covers: [g38r20]
    goal: 1
  g38r21:
    weight: 15029/250000000
    covers: [g38r21]
    goal: 1
  g38r22:
    weight: 67801/1000000000
    covers: [g38r22]
    goal: 1
  g38r23:
    weight: 7643/100000000
    covers: [g38r23]
    goal: 1
  g38r24:
    weight: 2691/31250000
    covers: [g38r24]
    goal: 1
  g38r25:
    weight: 96973/1000000000
    covers: [g38r25]
    goal: 1
  g38r26:
    weight: 2183/20000000
    covers: [g38r26]
    goal: 1
  g38r27:
    weight: 12279/100000000
    covers: [g38r27]
    goal: 1
  g38r28:
    weight: 6903/50000000
    covers: [g38r28]
    goal: 1
  g38r29:
    weight: 3879/25000000
    covers: [g38r29]
    goal: 1
  g38r30:
    weight: 17429/100000000
    covers: [g38r30]
    goal: 1
  g38r31:
    weight: 1223/6250000
    covers: [g38r31]
    goal: 1
  g38r32:
    weight: 21959/100000000
    covers: [g38r32]
    goal: 1
  g38r33:
    weight: 24629/100000000
    covers: [g38r33]
    goal: 1
  g38r34:
    weight: 2761/10000000
    covers: [g38r34]
    goal: 1
  g38r35:
    weight: 3867/12500000
    covers: [g38r35]
    goal: 1
  g38r36:
    weight: 17323/50000000
    covers: [g38r36]
    goal: 1
  g38r37:
    weight: 19391/50000000
    covers: [g38r37]
    goal: 1
  g38r38:
    weight: 42691/100000000
    covers: [g38r38]
    goal: 1
  g38r39:
    weight: 47331/100000000
    covers: [g38r39]
    goal: 1
  g38r40:
    weight: 413/781250
    covers: [g38r40]
    goal: 1
  g38r41:
    weight: 7437/12500000
    covers: [g38r41]
    goal: 1
  g38r42:
    weight: 67489/100000000
    covers: [g38r42]
    goal: 1
  g38r43:
    weight: 38589/50000000
    covers: [g38r43]
    goal: 1
  g38r44:
    weight: 88999/100000000
    covers: [g38r44]
    goal: 1
  g38r45:
    weight: 93527/100000000
    covers: [g38r45]
    goal: 1
  g39r1:
    weight: 167/40000000
    covers: [g39r1]
    goal: 1
  g39r2:
    weight: 9369/2500000000
    covers: [g39r2]
    goal: 1
  g39r3:
    weight: 32381/10000000000
    covers: [g39r3]
    goal: 1
  g39r4:
    weight: 1773/500000000
    covers: [g39r4]
    goal: 1
  g39r5:
    weight: 991/250000000
    covers: [g39r5]
    goal: 1
  g39r6:
    weight: 11337/2500000000
    covers: [g39r6]
    goal: 1
  g39r7:
    weight: 10649/2000000000
    covers: [g39r7]
    goal: 1
  g39r8:
    weight: 32031/5000000000
    covers: [g39r8]
    goal: 1
  g39r9:
    weight: 19209/2500000000
    covers: [g39r9]
    goal: 1
  g39r10:
    weight: 91871/10000000000
    covers: [g39r10]
    goal: 1
  g39r11:
    weight: 10951/1000000000
    covers: [g39r11]
    goal: 1
  g39r12:
    weight: 2603/200000000
    covers: [g39r12]
    goal: 1
  g39r13:
    weight: 15421/1000000000
    covers: [g39r13]
    goal: 1
  g39r14:
    weight: 9109/500000000
    covers: [g39r14]
    goal: 1
  g39r15:
    weight: 1073/50000000
    covers: [g39r15]
    goal: 1
  g39r16:
    weight: 12603/500000000
    covers: [g39r16]
    goal: 1
  g39r17:
    weight: 28501/1000000000
    covers: [g39r17]
    goal: 1
  g39r18:
    weight: 3221/100000000
    covers: [g39r18]
    goal: 1
  g39r19:
    weight: 1137/31250000
    covers: [g39r19]
    goal: 1
  g39r20:
    weight: 41077/1000000000
    covers: [g39r20]
    goal: 1
  g39r21:
    weight: 2897/62500000
    covers: [g39r21]
    goal: 1
  g39r22:
    weight: 52277/1000000000
    covers: [g39r22]
    goal: 1
  g39r23:
    weight: 5893/100000000
    covers: [g39r23]
    goal: 1
  g39r24:
    weight: 16599/250000000
    covers: [g39r24]
    goal: 1
  g39r25:
    weight: 7477/100000000
    covers: [g39r25]
    goal: 1
  g39r26:
    weight: 84157/1000000000
    covers: [g39r26]
    goal: 1
  g39r27:
    weight: 47337/500000000
    covers: [g39r27]
    goal: 1
  g39r28:
    weight: 2129/20000000
    covers: [g39r28]
    goal: 1
  g39r29:
    weight: 2991/25000000
    covers: [g39r29]
    goal: 1
  g39r30:
    weight: 13439/100000000
    covers: [g39r30]
    goal: 1
  g39r31:
    weight: 943/6250000
    covers: [g39r31]
    goal: 1
  g39r32:
    weight: 16931/100000000
    covers: [g39r32]
    goal: 1
  g39r33:
    weight: 1899/10000000
    covers: [g39r33]
    goal: 1
  g39r34:
    weight: 2661/12500000
    covers: [g39r34]
    goal: 1
  g39r35:
    weight: 23853/100000000
    covers: [g39r35]
    goal: 1
  g39r36:
    weight: 13357/50000000
    covers: [g39r36]
    goal: 1
  g39r37:
    weight: 14951/50000000
    covers: [g39r37]
    goal: 1
  g39r38:
    weight: 8229/25000000
    covers: [g39r38]
    goal: 1
  g39r39:
    weight: 18247/50000000
    covers: [g39r39]
    goal: 1
  g39r40:
    weight: 1019/2500000
    covers: [g39r40]
    goal: 1
  g39r41:
    weight: 22937/50000000
    covers: [g39r41]
    goal: 1
  g39r42:
    weight: 13009/25000000
    covers: [g39r42]
    goal: 1
  g39r43:
    weight: 59507/100000000
    covers: [g39r43]
    goal: 1
  g39r44:
    weight: 34311/50000000
    covers: [g39r44]
    goal: 1
  g39r45:
    weight: 39909/50000000
    covers: [g39r45]
    goal: 1
  g39r46:
    weight: 45663/50000000
    covers: [g39r46]
    goal: 1
  g39r47:
    weight: 3797/62500000
    covers: [g39r47]
    goal: 1
  g40r1:
    weight: 15783/5000000000
    covers: [g40r1]
    goal: 1
  g40r2:
    weight: 14167/5000000000
    covers: [g40r2]
    goal: 1
  g40r3:
    weight: 12241/5000000000
    covers: [g40r3]
    goal: 1
  g40r4:
    weight: 2681/1000000000
    covers: [g40r4]
    goal: 1
  g40r5:
    weight: 2997/1000000000
    covers: [g40r5]
    goal: 1
  g40r6:
    weight: 17143/5000000000
    covers: [g40r6]
    goal: 1
  g40r7:
    weight: 629/156250000
    covers: [g40r7]
    goal: 1
  g40r8:
    weight: 9687/2000000000
    covers: [g40r8]
    goal: 1
  g40r9:
    weight: 58093/10000000000
    covers: [g40r9]
    goal: 1
  g40r10:
    weight: 3473/500000000
    covers: [g40r10]
    goal: 1
  g40r11:
    weight: 82799/10000000000
    covers: [g40r11]
    goal: 1
  g40r12:
    weight: 123/12500000
    covers: [g40r12]
    goal: 1
  g40r13:
    weight: 11659/1000000000
    covers: [g40r13]
    goal: 1
  g40r14:
    weight: 6887/500000000
    covers: [g40r14]
    goal: 1
  g40r15:
    weight: 649/40000000
    covers: [g40r15]
    goal: 1
  g40r16:
    weight: 19057/1000000000
    covers: [g40r16]
    goal: 1
  g40r17:
    weight: 5387/250000000
    covers: [g40r17]
    goal: 1
  g40r18:
    weight: 24353/1000000000
    covers: [g40r18]
    goal: 1
  g40r19:
    weight: 6877/250000000
    covers: [g40r19]
    goal: 1
  g40r20:
    weight: 31057/1000000000
    covers: [g40r20]
    goal: 1
  g40r21:
    weight: 7009/200000000
    covers: [g40r21]
    goal: 1
  g40r22:
    weight: 1581/40000000
    covers: [g40r22]
    goal: 1
  g40r23:
    weight: 8911/200000000
    covers: [g40r23]
    goal: 1
  g40r24:
    weight: 50199/1000000000
    covers: [g40r24]
    goal: 1
  g40r25:
    weight: 5653/100000000
    covers: [g40r25]
    goal: 1
  g40r26:
    weight: 15907/250000000
    covers: [g40r26]
    goal: 1
  g40r27:
    weight: 3579/50000000
    covers: [g40r27]
    goal: 1
  g40r28:
    weight: 16097/200000000
    covers: [g40r28]
    goal: 1
  g40r29:
    weight: 90453/1000000000
    covers: [g40r29]
    goal: 1
  g40r30:
    weight: 127/1250000
    covers: [g40r30]
    goal: 1
  g40r31:
    weight: 11407/100000000
    covers: [g40r31]
    goal: 1
  g40r32:
    weight: 12801/100000000
    covers: [g40r32]
    goal: 1
  g40r33:
    weight: 14357/100000000
    covers: [g40r33]
    goal: 1
  g40r34:
    weight: 3219/20000000
    covers: [g40r34]
    goal: 1
  g40r35:
    weight: 9017/50000000
    covers: [g40r35]
    goal: 1
  g40r36:
    weight: 20197/100000000
    covers: [g40r36]
    goal: 1
  g40r37:
    weight: 1413/6250000
    covers: [g40r37]
    goal: 1
  g40r38:
    weight: 24887/100000000
    covers: [g40r38]
    goal: 1
  g40r39:
    weight: 3449/12500000
    covers: [g40r39]
    goal: 1
  g40r40:
    weight: 30817/100000000
    covers: [g40r40]
    goal: 1
  g40r41:
    weight: 8671/25000000
    covers: [g40r41]
    goal: 1
  g40r42:
    weight: 39343/100000000
    covers: [g40r42]
    goal: 1
  g40r43:
    weight: 44991/100000000
    covers: [g40r43]
    goal: 1
  g40r44:
    weight: 25941/50000000
    covers: [g40r44]
    goal: 1
  g40r45:
    weight: 60347/100000000
    covers: [g40r45]
    goal: 1
  g40r46:
    weight: 3541/5000000
    covers: [g40r46]
    goal: 1
  g40r47:
    weight: 80931/100000000
    covers: [g40r47]
    goal: 1
  g40r48:
    weight: 3147/50000000
    covers: [g40r48]
    goal: 1
  g41r1:
    weight: 11687/5000000000
    covers: [g41r1]
    goal: 1
  g41r2:
    weight: 20981/10000000000
    covers: [g41r2]
    goal: 1
  g41r3:
    weight: 18129/10000000000
    covers: [g41r3]
    goal: 1
  g41r4:
    weight: 19853/10000000000
    covers: [g41r4]
    goal: 1
  g41r5:
    weight: 22193/10000000000
    covers: [g41r5]
    goal: 1
  g41r6:
    weight: 25389/10000000000
    covers: [g41r6]
    goal: 1
  g41r7:
    weight: 29809/10000000000
    covers: [g41r7]
    goal: 1
  g41r8:
    weight: 17933/5000000000
    covers: [g41r8]
    goal: 1
  g41r9:
    weight: 43017/10000000000
    covers: [g41r9]
    goal: 1
  g41r10:
    weight: 10287/2000000000
    covers: [g41r10]
    goal: 1
  g41r11:
    weight: 479/78125000
    covers: [g41r11]
    goal: 1
  g41r12:
    weight: 2277/312500000
    covers: [g41r12]
    goal: 1
  g41r13:
    weight: 17267/2000000000
    covers: [g41r13]
    goal: 1
  g41r14:
    weight: 51/5000000
    covers: [g41r14]
    goal: 1
  g41r15:
    weight: 6007/500000000
    covers: [g41r15]
    goal: 1
  g41r16:
    weight: 14111/1000000000
    covers: [g41r16]
    goal: 1
  g41r17:
    weight: 3989/250000000
    covers: [g41r17]
    goal: 1
  g41r18:
    weight: 18033/1000000000
    covers: [g41r18]
    goal: 1
  g41r19:
    weight: 2037/100000000
    covers: [g41r19]
    goal: 1
  g41r20:
    weight: 22997/1000000000
    covers: [g41r20]
    goal: 1
  g41r21:
    weight: 519/20000000
    covers: [g41r21]
    goal: 1
  g41r22:
    weight: 7317/250000000
    covers: [g41r22]
    goal: 1
  g41r23:
    weight: 1031/31250000
    covers: [g41r23]
    goal: 1
  g41r24:
    weight: 9293/250000000
    covers: [g41r24]
    goal: 1
  g41r25:
    weight: 2093/50000000
    covers: [g41r25]
    goal: 1
  g41r26:
    weight: 11779/250000000
    covers: [g41r26]
    goal: 1
  g41r27:
    weight: 13251/250000000
    covers: [g41r27]
    goal: 1
  g41r28:
    weight: 29799/500000000
    covers: [g41r28]
    goal: 1
  g41r29:
    weight: 66979/1000000000
    covers: [g41r29]
    goal: 1
  g41r30:
    weight: 75237/1000000000
    covers: [g41r30]
    goal: 1
  g41r31:
    weight: 8447/100000000
    covers: [g41r31]
    goal: 1
  g41r32:
    weight: 23697/250000000
    covers: [g41r32]
    goal: 1
  g41r33:
    weight: 10631/100000000
    covers: [g41r33]
    goal: 1
  g41r34:
    weight: 5959/50000000
    covers: [g41r34]
    goal: 1
  g41r35:
    weight: 6677/50000000
    covers: [g41r35]
    goal: 1
  g41r36:
    weight: 3739/25000000
    covers: [g41r36]
    goal: 1
  g41r37:
    weight: 16741/100000000
    covers: [g41r37]
    goal: 1
  g41r38:
    weight: 4607/25000000
    covers: [g41r38]
    goal: 1
  g41r39:
    weight: 20431/100000000
    covers: [g41r39]
    goal: 1
  g41r40:
    weight: 1141/5000000
    covers: [g41r40]
    goal: 1
  g41r41:
    weight: 25683/100000000
    covers: [g41r41]
    goal: 1
  g41r42:
    weight: 29133/100000000
    covers: [g41r42]
    goal: 1
  g41r43:
    weight: 6663/20000000
    covers: [g41r43]
    goal: 1
  g41r44:
    weight: 19209/50000000
    covers: [g41r44]
    goal: 1
  g41r45:
    weight: 22343/50000000
    covers: [g41r45]
    goal: 1
  g41r46:
    weight: 26221/50000000
    covers: [g41r46]
    goal: 1
  g41r47:
    weight: 59929/100000000
    covers: [g41r47]
    goal: 1
  g41r48:
    weight: 71583/100000000
    covers: [g41r48]
    goal: 1
  g41r49:
    weight: 53313/10000000000
    covers: [g41r49]
    goal: 1
  g42r1:
    weight: 1693/1000000000
    covers: [g42r1]
    goal: 1
  g42r2:
    weight: 15197/10000000000
    covers: [g42r2]
    goal: 1
  g42r3:
    weight: 13131/10000000000
    covers: [g42r3]
    goal: 1
  g42r4:
    weight: 719/500000000
    covers: [g42r4]
    goal: 1
  g42r5:
    weight: 8037/5000000000
    covers: [g42r5]
    goal: 1
  g42r6:
    weight: 18389/10000000000
    covers: [g42r6]
    goal: 1
  g42r7:
    weight: 21591/10000000000
    covers: [g42r7]
    goal: 1
  g42r8:
    weight: 12989/5000000000
    covers: [g42r8]
    goal: 1
  g42r9:
    weight: 15579/5000000000
    covers: [g42r9]
    goal: 1
  g42r10:
    weight: 7451/2000000000
    covers: [g42r10]
    goal: 1
  g42r11:
    weight: 44409/10000000000
    covers: [g42r11]
    goal: 1
  g42r12:
    weight: 52777/10000000000
    covers: [g42r12]
    goal: 1
  g42r13:
    weight: 31267/5000000000
    covers: [g42r13]
    goal: 1
  g42r14:
    weight: 73877/10000000000
    covers: [g42r14]
    goal: 1
  g42r15:
    weight: 43511/5000000000
    covers: [g42r15]
    goal: 1
  g42r16:
    weight: 10221/1000000000
    covers: [g42r16]
    goal: 1
  g42r17:
    weight: 11557/1000000000
    covers: [g42r17]
    goal: 1
  g42r18:
    weight: 6531/500000000
    covers: [g42r18]
    goal: 1
  g42r19:
    weight: 7377/500000000
    covers: [g42r19]
    goal: 1
  g42r20:
    weight: 16657/1000000000
    covers: [g42r20]
    goal: 1
  g42r21:
    weight: 4699/250000000
    covers: [g42r21]
    goal: 1
  g42r22:
    weight: 21199/1000000000
    covers: [g42r22]
    goal: 1
  g42r23:
    weight: 23897/1000000000
    covers: [g42r23]
    goal: 1
  g42r24:
    weight: 6731/250000000
    covers: [g42r24]
    goal: 1
  g42r25:
    weight: 379/12500000
    covers: [g42r25]
    goal: 1
  g42r26:
    weight: 17063/500000000
    covers: [g42r26]
    goal: 1
  g42r27:
    weight: 4799/125000000
    covers: [g42r27]
    goal: 1
  g42r28:
    weight: 1349/31250000
    covers: [g42r28]
    goal: 1
  g42r29:
    weight: 24257/500000000
    covers: [g42r29]
    goal: 1
  g42r30:
    weight: 10899/200000000
    covers: [g42r30]
    goal: 1
  g42r31:
    weight: 30591/500000000
    covers: [g42r31]
    goal: 1
  g42r32:
    weight: 4291/62500000
    covers: [g42r32]
    goal: 1
  g42r33:
    weight: 15401/200000000
    covers: [g42r33]
    goal: 1
  g42r34:
    weight: 43163/500000000
    covers: [g42r34]
    goal: 1
  g42r35:
    weight: 48363/500000000
    covers: [g42r35]
    goal: 1
  g42r36:
    weight: 10833/100000000
    covers: [g42r36]
    goal: 1
  g42r37:
    weight: 6063/50000000
    covers: [g42r37]
    goal: 1
  g42r38:
    weight: 3337/25000000
    covers: [g42r38]
    goal: 1
  g42r39:
    weight: 14799/100000000
    covers: [g42r39]
    goal: 1
  g42r40:
    weight: 16529/100000000
    covers: [g42r40]
    goal: 1
  g42r41:
    weight: 9301/50000000
    covers: [g42r41]
    goal: 1
  g42r42:
    weight: 21101/100000000
    covers: [g42r42]
    goal: 1
  g42r43:
    weight: 24131/100000000
    covers: [g42r43]
    goal: 1
  g42r44:
    weight: 27827/100000000
    covers: [g42r44]
    goal: 1
  g42r45:
    weight: 32367/100000000
    covers: [g42r45]
    goal: 1
  g42r46:
    weight: 1187/3125000
    covers: [g42r46]
    goal: 1
  g42r47:
    weight: 43407/100000000
    covers: [g42r47]
    goal: 1
  g42r48:
    weight: 6481/12500000
    covers: [g42r48]
    goal: 1
  g42r49:
    weight: 13031/20000000
    covers: [g42r49]
    goal: 1
  g43r1:
    weight: 1549/1000000000
    covers: [g43r1]
    goal: 1
  g43r2:
    weight: 869/625000000
    covers: [g43r2]
    goal: 1
  g43r3:
    weight: 6007/5000000000
    covers: [g43r3]
    goal: 1
  g43r4:
    weight: 3289/2500000000
    covers: [g43r4]
    goal: 1
  g43r5:
    weight: 14707/10000000000
    covers: [g43r5]
    goal: 1
  g43r6:
    weight: 673/400000000
    covers: [g43r6]
    goal: 1
  g43r7:
    weight: 3951/2000000000
    covers: [g43r7]
    goal: 1
  g43r8:
    weight: 2971/1250000000
    covers: [g43r8]
    goal: 1
  g43r9:
    weight: 28507/10000000000
    covers: [g43r9]
    goal: 1
  g43r10:
    weight: 6817/2000000000
    covers: [g43r10]
    goal: 1
  g43r11:
    weight: 40631/10000000000
    covers: [g43r11]
    goal: 1
  g43r12:
    weight: 48287/10000000000
    covers: [g43r12]
    goal: 1
  g43r13:
    weight: 28607/5000000000
    covers: [g43r13]
    goal: 1
  g43r14:
    weight: 67591/10000000000
    covers: [g43r14]
    goal: 1
  g43r15:
    weight: 79619/10000000000
    covers: [g43r15]
    goal: 1
  g43r16:
    weight: 23379/2500000000
    covers: [g43r16]
    goal: 1
  g43r17:
    weight: 5287/500000000
    covers: [g43r17]
    goal: 1
  g43r18:
    weight: 239/20000000
    covers: [g43r18]
    goal: 1
  g43r19:
    weight: 13499/1000000000
    covers: [g43r19]
    goal: 1
  g43r20:
    weight: 381/25000000
    covers: [g43r20]
    goal: 1
  g43r21:
    weight: 17197/1000000000
    covers: [g43r21]
    goal: 1
  g43r22:
    weight: 3879/200000000
    covers: [g43r22]
    goal: 1
  g43r23:
    weight: 2733/125000000
    covers: [g43r23]
    goal: 1
  g43r24:
    weight: 12317/500000000
    covers: [g43r24]
    goal: 1
  g43r25:
    weight: 1387/50000000
    covers: [g43r25]
    goal: 1
  g43r26:
    weight: 31223/1000000000
    covers: [g43r26]
    goal: 1
  g43r27:
    weight: 281/8000000
    covers: [g43r27]
    goal: 1
  g43r28:
    weight: 7899/200000000
    covers: [g43r28]
    goal: 1
  g43r29:
    weight: 44387/1000000000
    covers: [g43r29]
    goal: 1
  g43r30:
    weight: 49859/1000000000
    covers: [g43r30]
    goal: 1
  g43r31:
    weight: 55977/1000000000
    covers: [g43r31]
    goal: 1
  g43r32:
    weight: 12563/200000000
    covers: [g43r32]
    goal: 1
  g43r33:
    weight: 35227/500000000
    covers: [g43r33]
    goal: 1
  g43r34:
    weight: 78981/1000000000
    covers: [g43r34]
    goal: 1
  g43r35:
    weight: 88497/1000000000
    covers: [g43r35]
    goal: 1
  g43r36:
    weight: 99111/1000000000
    covers: [g43r36]
    goal: 1
  g43r37:
    weight: 5547/50000000
    covers: [g43r37]
    goal: 1
  g43r38:
    weight: 3053/25000000
    covers: [g43r38]
    goal: 1
  g43r39:
    weight: 677/5000000
    covers: [g43r39]
    goal: 1
  g43r40:
    weight: 15123/100000000
    covers: [g43r40]
    goal: 1
  g43r41:
    weight: 851/5000000
    covers: [g43r41]
    goal: 1
  g43r42:
    weight: 9653/50000000
    covers: [g43r42]
    goal: 1
  g43r43:
    weight: 11039/50000000
    covers: [g43r43]
    goal: 1
  g43r44:
    weight: 25459/100000000
    covers: [g43r44]
    goal: 1
  g43r45:
    weight: 29613/100000000
    covers: [g43r45]
    goal: 1
  g43r46:
    weight: 34753/100000000
    covers: [g43r46]
    goal: 1
  g43r47:
    weight: 19857/50000000
    covers: [g43r47]
    goal: 1
  g43r48:
    weight: 47437/100000000
    covers: [g43r48]
    goal: 1
  g43r49:
    weight: 14903/25000000
    covers: [g43r49]
    goal: 1
  g43r50:
    weight: 34729/50000000
    covers: [g43r50]
    goal: 1
  g43r51:
    weight: 77281/10000000000
    covers: [g43r51]
    goal: 1
  g44r1:
    weight: 5653/5000000000
    covers: [g44r1]
    goal: 1
  g44r2:
    weight: 2537/2500000000
    covers: [g44r2]
    goal: 1
  g44r3:
    weight: 21921/25000000000
    covers: [g44r3]
    goal: 1
  g44r4:
    weight: 96023/100000000000
    covers: [g44r4]
    goal: 1
  g44r5:
    weight: 5367/5000000000
    covers: [g44r5]
    goal: 1
  g44r6:
    weight: 307/250000000
    covers: [g44r6]
    goal: 1
  g44r7:
    weight: 7209/5000000000
    covers: [g44r7]
    goal: 1
  g44r8:
    weight: 17347/10000000000
    covers: [g44r8]
    goal: 1
  g44r9:
    weight: 10403/5000000000
    covers: [g44r9]
    goal: 1
  g44r10:
    weight: 12439/5000000000
    covers: [g44r10]
    goal: 1
  g44r11:
    weight: 5931/2000000000
    covers: [g44r11]
    goal: 1
  g44r12:
    weight: 35243/10000000000
    covers: [g44r12]
    goal: 1
  g44r13:
    weight: 41759/10000000000
    covers: [g44r13]
    goal: 1
  g44r14:
    weight: 49333/10000000000
    covers: [g44r14]
    goal: 1
  g44r15:
    weight: 58111/10000000000
    covers: [g44r15]
    goal: 1
  g44r16:
    weight: 34127/5000000000
    covers: [g44r16]
    goal: 1
  g44r17:
    weight: 38589/5000000000
    covers: [g44r17]
    goal: 1
  g44r18:
    weight: 43611/5000000000
    covers: [g44r18]
    goal: 1
  g44r19:
    weight: 24631/2500000000
    covers: [g44r19]
    goal: 1
  g44r20:
    weight: 11123/1000000000
    covers: [g44r20]
    goal: 1
  g44r21:
    weight: 1569/125000000
    covers: [g44r21]
    goal: 1
  g44r22:
    weight: 3539/250000000
    covers: [g44r22]
    goal: 1
  g44r23:
    weight: 7979/500000000
    covers: [g44r23]
    goal: 1
  g44r24:
    weight: 17979/1000000000
    covers: [g44r24]
    goal: 1
  g44r25:
    weight: 20247/1000000000
    covers: [g44r25]
    goal: 1
  g44r26:
    weight: 22789/1000000000
    covers: [g44r26]
    goal: 1
  g44r27:
    weight: 25637/1000000000
    covers: [g44r27]
    goal: 1
  g44r28:
    weight: 14413/500000000
    covers: [g44r28]
    goal: 1
  g44r29:
    weight: 32397/1000000000
    covers: [g44r29]
    goal: 1
  g44r30:
    weight: 3639/100000000
    covers: [g44r30]
    goal: 1
  g44r31:
    weight: 5107/125000000
    covers: [g44r31]
    goal: 1
  g44r32:
    weight: 45847/1000000000
    covers: [g44r32]
    goal: 1
  g44r33:
    weight: 25711/500000000
    covers: [g44r33]
    goal: 1
  g44r34:
    weight: 28823/500000000
    covers: [g44r34]
    goal: 1
  g44r35:
    weight: 64591/1000000000
    covers: [g44r35]
    goal: 1
  g44r36:
    weight: 36169/500000000
    covers: [g44r36]
    goal: 1
  g44r37:
    weight: 80973/1000000000
    covers: [g44r37]
    goal: 1
  g44r38:
    weight: 44567/500000000
    covers: [g44r38]
    goal: 1
  g44r39:
    weight: 49411/500000000
    covers: [g44r39]
    goal: 1
  g44r40:
    weight: 5519/50000000
    covers: [g44r40]
    goal: 1
  g44r41:
    weight: 6211/50000000
    covers: [g44r41]
    goal: 1
  g44r42:
    weight: 14091/100000000
    covers: [g44r42]
    goal: 1
  g44r43:
    weight: 8057/50000000
    covers: [g44r43]
    goal: 1
  g44r44:
    weight: 9291/50000000
    covers: [g44r44]
    goal: 1
  g44r45:
    weight: 10807/50000000
    covers: [g44r45]
    goal: 1
  g44r46:
    weight: 5073/20000000
    covers: [g44r46]
    goal: 1
  g44r47:
    weight: 14493/50000000
    covers: [g44r47]
    goal: 1
  g44r48:
    weight: 34623/100000000
    covers: [g44r48]
    goal: 1
  g44r49:
    weight: 43509/100000000
    covers: [g44r49]
    goal: 1
  g44r50:
    weight: 57953/100000000
    covers: [g44r50]
    goal: 1
  g44r51:
    weight: 36517/50000000
    covers: [g44r51]
    goal: 1
  g44r52:
    weight: 6777/12500000
    covers: [g44r52]
    goal: 1
  g45r1:
    weight: 2971/5000000000
    covers: [g45r1]
    goal: 1
  g45r2:
    weight: 6667/12500000000
    covers: [g45r2]
    goal: 1
  g45r3:
    weight: 9217/20000000000
    covers: [g45r3]
    goal: 1
  g45r4:
    weight: 50467/100000000000
    covers: [g45r4]
    goal: 1
  g45r5:
    weight: 1763/3125000000
    covers: [g45r5]
    goal: 1
  g45r6:
    weight: 3227/5000000000
    covers: [g45r6]
    goal: 1
  g45r7:
    weight: 75779/100000000000
    covers: [g45r7]
    goal: 1
  g45r8:
    weight: 45587/50000000000
    covers: [g45r8]
    goal: 1
  g45r9:
    weight: 2187/2000000000
    covers: [g45r9]
    goal: 1
  g45r10:
    weight: 523/400000000
    covers: [g45r10]
    goal: 1
  g45r11:
    weight: 7793/5000000000
    covers: [g45r11]
    goal: 1
  g45r12:
    weight: 18523/10000000000
    covers: [g45r12]
    goal: 1
  g45r13:
    weight: 21947/10000000000
    covers: [g45r13]
    goal: 1
  g45r14:
    weight: 3241/1250000000
    covers: [g45r14]
    goal: 1
  g45r15:
    weight: 15271/5000000000
    covers: [g45r15]
    goal: 1
  g45r16:
    weight: 35873/10000000000
    covers: [g45r16]
    goal: 1
  g45r17:
    weight: 40563/10000000000
    covers: [g45r17]
    goal: 1
  g45r18:
    weight: 22921/5000000000
    covers: [g45r18]
    goal: 1
  g45r19:
    weight: 25891/5000000000
    covers: [g45r19]
    goal: 1
  g45r20:
    weight: 58461/10000000000
    covers: [g45r20]
    goal: 1
  g45r21:
    weight: 4123/625000000
    covers: [g45r21]
    goal: 1
  g45r22:
    weight: 74401/10000000000
    covers: [g45r22]
    goal: 1
  g45r23:
    weight: 8387/1000000000
    covers: [g45r23]
    goal: 1
  g45r24:
    weight: 18899/2000000000
    covers: [g45r24]
    goal: 1
  g45r25:
    weight: 10641/1000000000
    covers: [g45r25]
    goal: 1
  g45r26:
    weight: 11977/1000000000
    covers: [g45r26]
    goal: 1
  g45r27:
    weight: 6737/500000000
    covers: [g45r27]
    goal: 1
  g45r28:
    weight: 303/20000000
    covers: [g45r28]
    goal: 1
  g45r29:
    weight: 17027/1000000000
    covers: [g45r29]
    goal: 1
  g45r30:
    weight: 9563/500000000
    covers: [g45r30]
    goal: 1
  g45r31:
    weight: 21473/1000000000
    covers: [g45r31]
    goal: 1
  g45r32:
    weight: 753/31250000
    covers: [g45r32]
    goal: 1
  g45r33:
    weight: 13513/500000000
    covers: [g45r33]
    goal: 1
  g45r34:
    weight: 30297/1000000000
    covers: [g45r34]
    goal: 1
  g45r35:
    weight: 8487/250000000
    covers: [g45r35]
    goal: 1
  g45r36:
    weight: 38019/1000000000
    covers: [g45r36]
    goal: 1
  g45r37:
    weight: 21279/500000000
    covers: [g45r37]
    goal: 1
  g45r38:
    weight: 46847/1000000000
    covers: [g45r38]
    goal: 1
  g45r39:
    weight: 25969/500000000
    covers: [g45r39]
    goal: 1
  g45r40:
    weight: 58011/1000000000
    covers: [g45r40]
    goal: 1
  g45r41:
    weight: 8161/125000000
    covers: [g45r41]
    goal: 1
  g45r42:
    weight: 74059/1000000000
    covers: [g45r42]
    goal: 1
  g45r43:
    weight: 84691/1000000000
    covers: [g45r43]
    goal: 1
  g45r44:
    weight: 97663/1000000000
    covers: [g45r44]
    goal: 1
  g45r45:
    weight: 71/625000
    covers: [g45r45]
    goal: 1
  g45r46:
    weight: 13331/100000000
    covers: [g45r46]
    goal: 1
  g45r47:
    weight: 7617/50000000
    covers: [g45r47]
    goal: 1
  g45r48:
    weight: 18197/100000000
    covers: [g45r48]
    goal: 1
  g45r49:
    weight: 22867/100000000
    covers: [g45r49]
    goal: 1
  g45r50:
    weight: 30459/100000000
    covers: [g45r50]
    goal: 1
  g45r51:
    weight: 7677/20000000
    covers: [g45r51]
    goal: 1
  g45r52:
    weight: 40029/100000000
    covers: [g45r52]
    goal: 1
  g46r1:
    weight: 19449/100000000000
    covers: [g46r1]
    goal: 1
  g46r2:
    weight: 8729/50000000000
    covers: [g46r2]
    goal: 1
  g46r3:
    weight: 3771/25000000000
    covers: [g46r3]
    goal: 1
  g46r4:
    weight: 16519/100000000000
    covers: [g46r4]
    goal: 1
  g46r5:
    weight: 9233/50000000000
    covers: [g46r5]
    goal: 1
  g46r6:
    weight: 169/800000000
    covers: [g46r6]
    goal: 1
  g46r7:
    weight: 6201/25000000000
    covers: [g46r7]
    goal: 1
  g46r8:
    weight: 29843/100000000000
    covers: [g46r8]
    goal: 1
  g46r9:
    weight: 17897/50000000000
    covers: [g46r9]
    goal: 1
  g46r10:
    weight: 21399/50000000000
    covers: [g46r10]
    goal: 1
  g46r11:
    weight: 6377/12500000000
    covers: [g46r11]
    goal: 1
  g46r12:
    weight: 60629/100000000000
    covers: [g46r12]
    goal: 1
  g46r13:
    weight: 35919/50000000000
    covers: [g46r13]
    goal: 1
  g46r14:
    weight: 21217/25000000000
    covers: [g46r14]
    goal: 1
  g46r15:
    weight: 9997/10000000000
    covers: [g46r15]
    goal: 1
  g46r16:
    weight: 5871/5000000000
    covers: [g46r16]
    goal: 1
  g46r17:
    weight: 13277/10000000000
    covers: [g46r17]
    goal: 1
  g46r18:
    weight: 3001/2000000000
    covers: [g46r18]
    goal: 1
  g46r19:
    weight: 16949/10000000000
    covers: [g46r19]
    goal: 1
  g46r20:
    weight: 299/156250000
    covers: [g46r20]
    goal: 1
  g46r21:
    weight: 21593/10000000000
    covers: [g46r21]
    goal: 1
  g46r22:
    weight: 24353/10000000000
    covers: [g46r22]
    goal: 1
  g46r23:
    weight: 6863/2500000000
    covers: [g46r23]
    goal: 1
  g46r24:
    weight: 3093/1000000000
    covers: [g46r24]
    goal: 1
  g46r25:
    weight: 34831/10000000000
    covers: [g46r25]
    goal: 1
  g46r26:
    weight: 9801/2500000000
    covers: [g46r26]
    goal: 1
  g46r27:
    weight: 5513/1250000000
    covers: [g46r27]
    goal: 1
  g46r28:
    weight: 49591/10000000000
    covers: [g46r28]
    goal: 1
  g46r29:
    weight: 13933/2500000000
    covers: [g46r29]
    goal: 1
  g46r30:
    weight: 62603/10000000000
    covers: [g46r30]
    goal: 1
  g46r31:
    weight: 35143/5000000000
    covers: [g46r31]
    goal: 1
  g46r32:
    weight: 78871/10000000000
    covers: [g46r32]
    goal: 1
  g46r33:
    weight: 44231/5000000000
    covers: [g46r33]
    goal: 1
  g46r34:
    weight: 9917/1000000000
    covers: [g46r34]
    goal: 1
  g46r35:
    weight: 1389/125000000
    covers: [g46r35]
    goal: 1
  g46r36:
    weight: 3111/250000000
    covers: [g46r36]
    goal: 1
  g46r37:
    weight: 1393/100000000
    covers: [g46r37]
    goal: 1
  g46r38:
    weight: 7667/500000000
    covers: [g46r38]
    goal: 1
  g46r39:
    weight: 17/1000000
    covers: [g46r39]
    goal: 1
  g46r40:
    weight: 4747/250000000
    covers: [g46r40]
    goal: 1
  g46r41:
    weight: 2137/100000000
    covers: [g46r41]
    goal: 1
  g46r42:
    weight: 24241/1000000000
    covers: [g46r42]
    goal: 1
  g46r43:
    weight: 27721/1000000000
    covers: [g46r43]
    goal: 1
  g46r44:
    weight: 31967/1000000000
    covers: [g46r44]
    goal: 1
  g46r45:
    weight: 37183/1000000000
    covers: [g46r45]
    goal: 1
  g46r46:
    weight: 10909/250000000
    covers: [g46r46]
    goal: 1
  g46r47:
    weight: 24933/500000000
    covers: [g46r47]
    goal: 1
  g46r48:
    weight: 59563/1000000000
    covers: [g46r48]
    goal: 1
  g46r49:
    weight: 1497/20000000
    covers: [g46r49]
    goal: 1
  g46r50:
    weight: 49849/500000000
    covers: [g46r50]
    goal: 1
  g46r51:
    weight: 3141/25000000
    covers: [g46r51]
    goal: 1
  g46r52:
    weight: 6551/50000000
    covers: [g46r52]
    goal: 1
  g47r1:
    weight: 3513/250000000000
    covers: [g47r1]
    goal: 1
  g47r2:
    weight: 12613/1000000000000
    covers: [g47r2]
    goal: 1
  g47r3:
    weight: 5449/500000000000
    covers: [g47r3]
    goal: 1
  g47r4:
    weight: 2387/200000000000
    covers: [g47r4]
    goal: 1
  g47r5:
    weight: 6671/500000000000
    covers: [g47r5]
    goal: 1
  g47r6:
    weight: 15263/1000000000000
    covers: [g47r6]
    goal: 1
  g47r7:
    weight: 17921/1000000000000
    covers: [g47r7]
    goal: 1
  g47r8:
    weight: 21561/1000000000000
    covers: [g47r8]
    goal: 1
  g47r9:
    weight: 25861/1000000000000
    covers: [g47r9]
    goal: 1
  g47r10:
    weight: 30921/1000000000000
    covers: [g47r10]
    goal: 1
  g47r11:
    weight: 36859/1000000000000
    covers: [g47r11]
    goal: 1
  g47r12:
    weight: 10951/250000000000
    covers: [g47r12]
    goal: 1
  g47r13:
    weight: 25951/500000000000
    covers: [g47r13]
    goal: 1
  g47r14:
    weight: 61317/1000000000000
    covers: [g47r14]
    goal: 1
  g47r15:
    weight: 72227/1000000000000
    covers: [g47r15]
    goal: 1
  g47r16:
    weight: 42417/500000000000
    covers: [g47r16]
    goal: 1
  g47r17:
    weight: 3837/40000000000
    covers: [g47r17]
    goal: 1
  g47r18:
    weight: 10841/100000000000
    covers: [g47r18]
    goal: 1
  g47r19:
    weight: 6123/50000000000
    covers: [g47r19]
    goal: 1
  g47r20:
    weight: 553/4000000000
    covers: [g47r20]
    goal: 1
  g47r21:
    weight: 15601/100000000000
    covers: [g47r21]
    goal: 1
  g47r22:
    weight: 3519/20000000000
    covers: [g47r22]
    goal: 1
  g47r23:
    weight: 9917/50000000000
    covers: [g47r23]
    goal: 1
  g47r24:
    weight: 22347/100000000000
    covers: [g47r24]
    goal: 1
  g47r25:
    weight: 5033/20000000000
    covers: [g47r25]
    goal: 1
  g47r26:
    weight: 1133/4000000000
    covers: [g47r26]
    goal: 1
  g47r27:
    weight: 6373/20000000000
    covers: [g47r27]
    goal: 1
  g47r28:
    weight: 35829/100000000000
    covers: [g47r28]
    goal: 1
  g47r29:
    weight: 20133/50000000000
    covers: [g47r29]
    goal: 1
  g47r30:
    weight: 4523/10000000000
    covers: [g47r30]
    goal: 1
  g47r31:
    weight: 50781/100000000000
    covers: [g47r31]
    goal: 1
  g47r32:
    weight: 7123/12500000000
    covers: [g47r32]
    goal: 1
  g47r33:
    weight: 63913/100000000000
    covers: [g47r33]
    goal: 1
  g47r34:
    weight: 71649/100000000000
    covers: [g47r34]
    goal: 1
  g47r35:
    weight: 40141/50000000000
    covers: [g47r35]
    goal: 1
  g47r36:
    weight: 8991/10000000000
    covers: [g47r36]
    goal: 1
  g47r37:
    weight: 629/625000000
    covers: [g47r37]
    goal: 1
  g47r38:
    weight: 11079/10000000000
    covers: [g47r38]
    goal: 1
  g47r39:
    weight: 12283/10000000000
    covers: [g47r39]
    goal: 1
  g47r40:
    weight: 13719/10000000000
    covers: [g47r40]
    goal: 1
  g47r41:
    weight: 193/125000000
    covers: [g47r41]
    goal: 1
  g47r42:
    weight: 8757/5000000000
    covers: [g47r42]
    goal: 1
  g47r43:
    weight: 5007/2500000000
    covers: [g47r43]
    goal: 1
  g47r44:
    weight: 2887/1250000000
    covers: [g47r44]
    goal: 1
  g47r45:
    weight: 1679/625000000
    covers: [g47r45]
    goal: 1
  g47r46:
    weight: 15763/5000000000
    covers: [g47r46]
    goal: 1
  g47r47:
    weight: 36027/10000000000
    covers: [g47r47]
    goal: 1
  g47r48:
    weight: 21517/5000000000
    covers: [g47r48]
    goal: 1
  g47r49:
    weight: 27039/5000000000
    covers: [g47r49]
    goal: 1
  g47r50:
    weight: 72031/10000000000
    covers: [g47r50]
    goal: 1
  g47r51:
    weight: 3631/400000000
    covers: [g47r51]
    goal: 1
  g47r52:
    weight: 11833/1250000000
    covers: [g47r52]
    goal: 1
  g48r1:
    weight: 34949/5000000000000
    covers: [g48r1]
    goal: 1
  g48r2:
    weight: 31371/5000000000000
    covers: [g48r2]
    goal: 1
  g48r3:
    weight: 13553/2500000000000
    covers: [g48r3]
    goal: 1
  g48r4:
    weight: 59367/10000000000000
    covers: [g48r4]
    goal: 1
  g48r5:
    weight: 13273/2000000000000
    covers: [g48r5]
    goal: 1
  g48r6:
    weight: 37961/5000000000000
    covers: [g48r6]
    goal: 1
  g48r7:
    weight: 89143/10000000000000
    covers: [g48r7]
    goal: 1
  g48r8:
    weight: 429/40000000000
    covers: [g48r8]
    goal: 1
  g48r9:
    weight: 201/15625000000
    covers: [g48r9]
    goal: 1
  g48r10:
    weight: 15381/1000000000000
    covers: [g48r10]
    goal: 1
  g48r11:
    weight: 3667/200000000000
    covers: [g48r11]
    goal: 1
  g48r12:
    weight: 21789/1000000000000
    covers: [g48r12]
    goal: 1
  g48r13:
    weight: 12909/500000000000
    covers: [g48r13]
    goal: 1
  g48r14:
    weight: 30501/1000000000000
    covers: [g48r14]
    goal: 1
  g48r15:
    weight: 4491/125000000000
    covers: [g48r15]
    goal: 1
  g48r16:
    weight: 42199/1000000000000
    covers: [g48r16]
    goal: 1
  g48r17:
    weight: 11929/250000000000
    covers: [g48r17]
    goal: 1
  g48r18:
    weight: 26963/500000000000
    covers: [g48r18]
    goal: 1
  g48r19:
    weight: 30457/500000000000
    covers: [g48r19]
    goal: 1
  g48r20:
    weight: 68771/1000000000000
    covers: [g48r20]
    goal: 1
  g48r21:
    weight: 38801/500000000000
    covers: [g48r21]
    goal: 1
  g48r22:
    weight: 87523/1000000000000
    covers: [g48r22]
    goal: 1
  g48r23:
    weight: 98661/1000000000000
    covers: [g48r23]
    goal: 1
  g48r24:
    weight: 2779/25000000000
    covers: [g48r24]
    goal: 1
  g48r25:
    weight: 6259/50000000000
    covers: [g48r25]
    goal: 1
  g48r26:
    weight: 1409/10000000000
    covers: [g48r26]
    goal: 1
  g48r27:
    weight: 317/2000000000
    covers: [g48r27]
    goal: 1
  g48r28:
    weight: 8911/50000000000
    covers: [g48r28]
    goal: 1
  g48r29:
    weight: 2003/10000000000
    covers: [g48r29]
    goal: 1
  g48r30:
    weight: 22499/100000000000
    covers: [g48r30]
    goal: 1
  g48r31:
    weight: 1263/5000000000
    covers: [g48r31]
    goal: 1
  g48r32:
    weight: 14173/50000000000
    covers: [g48r32]
    goal: 1
  g48r33:
    weight: 1987/6250000000
    covers: [g48r33]
    goal: 1
  g48r34:
    weight: 35641/100000000000
    covers: [g48r34]
    goal: 1
  g48r35:
    weight: 7987/20000000000
    covers: [g48r35]
    goal: 1
  g48r36:
    weight: 11181/25000000000
    covers: [g48r36]
    goal: 1
  g48r37:
    weight: 50063/100000000000
    covers: [g48r37]
    goal: 1
  g48r38:
    weight: 13777/25000000000
    covers: [g48r38]
    goal: 1
  g48r39:
    weight: 30549/50000000000
    covers: [g48r39]
    goal: 1
  g48r40:
    weight: 68241/100000000000
    covers: [g48r40]
    goal: 1
  g48r41:
    weight: 38401/50000000000
    covers: [g48r41]
    goal: 1
  g48r42:
    weight: 87119/100000000000
    covers: [g48r42]
    goal: 1
  g48r43:
    weight: 99627/100000000000
    covers: [g48r43]
    goal: 1
  g48r44:
    weight: 11489/10000000000
    covers: [g48r44]
    goal: 1
  g48r45:
    weight: 13363/10000000000
    covers: [g48r45]
    goal: 1
  g48r46:
    weight: 7841/5000000000
    covers: [g48r46]
    goal: 1
  g48r47:
    weight: 17921/10000000000
    covers: [g48r47]
    goal: 1
  g48r48:
    weight: 10703/5000000000
    covers: [g48r48]
    goal: 1
  g48r49:
    weight: 269/100000000
    covers: [g48r49]
    goal: 1
  g48r50:
    weight: 35831/10000000000
    covers: [g48r50]
    goal: 1
  g48r51:
    weight: 22577/5000000000
    covers: [g48r51]
    goal: 1
  g48r52:
    weight: 47089/10000000000
    covers: [g48r52]
    goal: 1
  r1:
    weight: 6689/500000000000
    covers: [r1]
    goal: 1
  r2:
    weight: 12009/1000000000000
    covers: [r2]
    goal: 1
  r3:
    weight: 1297/125000000000
    covers: [r3]
    goal: 1
  r4:
    weight: 11363/1000000000000
    covers: [r4]
    goal: 1
  r5:
    weight: 6351/500000000000
    covers: [r5]
    goal: 1
  r6:
    weight: 14531/1000000000000
    covers: [r6]
    goal: 1
  r7:
    weight: 8531/500000000000
    covers: [r7]
    goal: 1
  r8:
    weight: 1283/62500000000
    covers: [r8]
    goal: 1
  r9:
    weight: 24621/1000000000000
    covers: [r9]
    goal: 1
  r10:
    weight: 29439/1000000000000
    covers: [r10]
    goal: 1
  r11:
    weight: 8773/250000000000
    covers: [r11]
    goal: 1
  r12:
    weight: 5213/125000000000
    covers: [r12]
    goal: 1
  r13:
    weight: 24707/500000000000
    covers: [r13]
    goal: 1
  r14:
    weight: 58377/1000000000000
    covers: [r14]
    goal: 1
  r15:
    weight: 13753/200000000000
    covers: [r15]
    goal: 1
  r16:
    weight: 80767/1000000000000
    covers: [r16]
    goal: 1
  r17:
    weight: 45663/500000000000
    covers: [r17]
    goal: 1
  r18:
    weight: 10321/100000000000
    covers: [r18]
    goal: 1
  r19:
    weight: 11659/100000000000
    covers: [r19]
    goal: 1
  r20:
    weight: 6581/50000000000
    covers: [r20]
    goal: 1
  r21:
    weight: 14853/100000000000
    covers: [r21]
    goal: 1
  r22:
    weight: 16751/100000000000
    covers: [r22]
    goal: 1
  r23:
    weight: 18883/100000000000
    covers: [r23]
    goal: 1
  r24:
    weight: 5319/25000000000
    covers: [r24]
    goal: 1
  r25:
    weight: 23959/100000000000
    covers: [r25]
    goal: 1
  r26:
    weight: 26967/100000000000
    covers: [r26]
    goal: 1
  r27:
    weight: 30337/100000000000
    covers: [r27]
    goal: 1
  r28:
    weight: 34111/100000000000
    covers: [r28]
    goal: 1
  r29:
    weight: 599/1562500000
    covers: [r29]
    goal: 1
  r30:
    weight: 21531/50000000000
    covers: [r30]
    goal: 1
  r31:
    weight: 24173/50000000000
    covers: [r31]
    goal: 1
  r32:
    weight: 13563/25000000000
    covers: [r32]
    goal: 1
  r33:
    weight: 60849/100000000000
    covers: [r33]
    goal: 1
  r34:
    weight: 34107/50000000000
    covers: [r34]
    goal: 1
  r35:
    weight: 76433/100000000000
    covers: [r35]
    goal: 1
  r36:
    weight: 85599/100000000000
    covers: [r36]
    goal: 1
  r37:
    weight: 47909/50000000000
    covers: [r37]
    goal: 1
  r38:
    weight: 10547/10000000000
    covers: [r38]
    goal: 1
  r39:
    weight: 5847/5000000000
    covers: [r39]
    goal: 1
  r40:
    weight: 13061/10000000000
    covers: [r40]
    goal: 1
  r41:
    weight: 147/100000000
    covers: [r41]
    goal: 1
  r42:
    weight: 8337/5000000000
    covers: [r42]
    goal: 1
  r43:
    weight: 4767/2500000000
    covers: [r43]
    goal: 1
  r44:
    weight: 21989/10000000000
    covers: [r44]
    goal: 1
  r45:
    weight: 3197/1250000000
    covers: [r45]
    goal: 1
  r46:
    weight: 6003/2000000000
    covers: [r46]
    goal: 1
  r47:
    weight: 343/100000000
    covers: [r47]
    goal: 1
  r48:
    weight: 4097/1000000000
    covers: [r48]
    goal: 1
  r49:
    weight: 25743/5000000000
    covers: [r49]
    goal: 1
  r50:
    weight: 34289/5000000000
    covers: [r50]
    goal: 1
  r51:
    weight: 10803/1250000000
    covers: [r51]
    goal: 1
  r52:
    weight: 45063/5000000000
    covers: [r52]
    goal: 1
policies:
  greedy: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16, g17, g18, g19, g20, g21, g22, g23, g24,
    g25, g26, g27, g28, g29, g30, g31, g32, g33, g34, g35, g36, g37, g38, g39, g40, g41, g42, g43, g44, g45, g46, g47,
    g48, r5, r24, r2, r19, r4, r43, r11, r46, r41, r8, r39, r29, r7, r13, r35, r12, r9, r25, r3, r15, r26, r32, r31, r50,
    r36, r16, r48, r44, r34, r14, r37, r51, r45, r10, r52, r49, r33, r17, r30, r28, r21, r23, r27, r22, r47, r1, r18,
    r6, r42, r40, r38, r20]
  rival: [r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15, r16, r17, r18, r19, r20, r21, r22, r23, r24,
    r25, r26, r27, r28, r29, r30, r31, r32, r33, r34, r35, r36, r37, r38, r39, r40, r41, r42, r43, r44, r45, r46, r47,
    r48, r49, r50, r51, r52]
