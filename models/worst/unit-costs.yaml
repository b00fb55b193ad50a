format: 3
name: unit-costs
description: Found by covercheck bound greedy_cost/optimal_cost --only unit-costs
items:
  g1:
    cost: 1
    covers: [g1r1, g1r2]
  g2:
    cost: 1
    covers: [g2r1, g2r2]
  g3:
    cost: 1
    covers: [g3r1, g3r2]
  g4:
    cost: 1
    covers: [g4r1, g4r2]
  g5:
    cost: 1
    covers: [g5r1, g5r2]
  g6:
    cost: 1
    covers: [g6r1, g6r2]
  g7:
    cost: 1
    covers: [g7r1, g7r2]
  g8:
    cost: 1
    covers: [g8r1, g8r2]
  g9:
    cost: 1
    covers: [g9r1, g9r2]
  g10:
    cost: 1
    covers: [g10r1, g10r2]
  g11:
    cost: 1
    covers: [g11r1, g11r2]
  g12:
    cost: 1
    covers: [g12r1, g12r2]
  g13:
    cost: 1
    covers: [g13r1, g13r2]
  g14:
    cost: 1
    covers: [g14r1, g14r2]
  g15:
    cost: 1
    covers: [g15r1, g15r2]
  g16:
    cost: 1
    covers: [g16r1, g16r2]
  g17:
    cost: 1
    covers: [g17r1, g17r2]
  g18:
    cost: 1
    covers: [g18r1, g18r2]
  g19:
    cost: 1
    covers: [g19r1, g19r2]
  g20:
    cost: 1
    covers: [g20r1, g20r2]
  g21:
    cost: 1
    covers: [g21r1, g21r2]
  g22:
    cost: 1
    covers: [g22r1, g22r2]
  g23:
    cost: 1
    covers: [g23r1, g23r2]
  g24:
    cost: 1
    covers: [g24r1, g24r2]
  g25:
    cost: 1
    covers: [g25r1, g25r2]
  g26:
    cost: 1
    covers: [g26r1, g26r2]
  g27:
    cost: 1
    covers: [g27r1, g27r2]
  g28:
    cost: 1
    covers: [g28r1, g28r2]
  g29:
    cost: 1
    covers: [g29r1, g29r2]
  g30:
    cost: 1
    covers: [g30r1, g30r2]
  g31:
    cost: 1
    covers: [g31r1, g31r2]
  g32:
    cost: 1
    covers: [g32r1, g32r2]
  g33:
    cost: 1
    covers: [g33r1, g33r2]
  g34:
    cost: 1
    covers: [g34r1, g34r2]
  g35:
    cost: 1
    covers: [g35r1, g35r2]
  g36:
    cost: 1
    covers: [g36r1, g36r2]
  g37:
    cost: 1
    covers: [g37r1, g37r2]
  g38:
    cost: 1
    covers: [g38r1, g38r2]
  g39:
    cost: 1
    covers: [g39r1, g39r2]
  g40:
    cost: 1
    covers: [g40r1, g40r2]
  g41:
    cost: 1
    covers: [g41r1, g41r2]
  g42:
    cost: 1
    covers: [g42r1, g42r2]
  g43:
    cost: 1
    covers: [g43r1, g43r2]
  g44:
    cost: 1
    covers: [g44r1, g44r2]
  g45:
    cost: 1
    covers: [g45r1, g45r2]
  g46:
    cost: 1
    covers: [g46r1, g46r2]
  g47:
    cost: 1
    covers: [g47r1, g47r2]
  g48:
    cost: 1
    covers: [g48r1, g48r2]
  g49:
    cost: 1
    covers: [g49r1, g49r2]
  g50:
    cost: 1
    covers: [g50r1, g50r2]
  g51:
    cost: 1
    covers: [g51r1, g51r2]
  g52:
    cost: 1
    covers: [g52r1, g52r2]
  g53:
    cost: 1
    covers: [g53r1, g53r2]
  g54:
    cost: 1
    covers: [g54r1, g54r2]
  g55:
    cost: 1
    covers: [g55r1, g55r2]
  g56:
    cost: 1
    covers: [g56r1, g56r2]
  g57:
    cost: 1
    covers: [g57r1, g57r2]
  g58:
    cost: 1
    covers: [g58r1, g58r2]
  g59:
    cost: 1
    covers: [g59r1, g59r2]
  g60:
    cost: 1
    covers: [g60r1, g60r2]
  g61:
    cost: 1
    covers: [g61r1, g61r2]
  g62:
    cost: 1
    covers: [g62r1, g62r2]
  r1:
    cost: 1
    covers: [g1r1, g2r1, g3r1, g4r1, g5r1, g6r1, g7r1, g8r1, g9r1, g10r1, g11r1, g12r1, g13r1, g14r1, g15r1, g16r1, g17r1,
      g18r1, g19r1, g20r1, g21r1, g22r1, g23r1, g24r1, g25r1, g26r1, g27r1, g28r1, g29r1, g30r1, g31r1, g32r1, g33r1,
      g34r1, g35r1, g36r1, g37r1, g38r1, g39r1, g40r1, g41r1, g42r1, g43r1, g44r1, g45r1, g46r1, g47r1, g48r1, g49r1,
      g50r1, g51r1, g52r1, g53r1, g54r1, g55r1, g56r1, g57r1, g58r1, g59r1, g60r1, g61r1, g62r1, r1]
  r2:
    cost: 1
    covers: [g1r2, g2r2, g3r2, g4r2, g5r2, g6r2, g7r2, g8r2, g9r2, g10r2, g11r2, g12r2, g13r2, g14r2, g15r2, g16r2, g17r2,
      g18r2, g19r2, g20r2, g21r2, g22r2, g23r2, g24r2, g25r2, g26r2, g27r2, g28r2, g29r2, g30r2, g31r2, g32r2, g33r2,
      g34r2, g35r2, g36r2, g37r2, g38r2, g39r2, g40r2, g41r2, g42r2, g43r2, g44r2, g45r2, g46r2, g47r2, g48r2, g49r2,
      g50r2, g51r2, g52r2, g53r2, g54r2, g55r2, g56r2, g57r2, g58r2, g59r2, g60r2, g61r2, g62r2, r2]
utility:
  kind: coverage
  weights: {g1r1: 61976067837054050304, g1r2: 4611686018427394048, g2r1: 2305843009213693952, g2r2: 2305843009213693952,
    g3r1: 1152921504606846976, g3r2: 1152921504606846976, g4r1: 576460752303423488, g4r2: 576460752303423488, g5r1: 288230376151711744,
    g5r2: 288230376151711744, g6r1: 144115188075855872, g6r2: 144115188075855872, g7r1: 72057594037927936, g7r2: 72057594037927936,
    g8r1: 36028797018963968, g8r2: 36028797018963968, g9r1: 18014398509481984, g9r2: 18014398509481984, g10r1: 9007199254740992,
    g10r2: 9007199254740992, g11r1: 4503599627370496, g11r2: 4503599627370496, g12r1: 2251799813685248, g12r2: 2251799813685248,
    g13r1: 1125899906842624, g13r2: 1125899906842624, g14r1: 562949953421312, g14r2: 562949953421312, g15r1: 281474976710656,
    g15r2: 281474976710656, g16r1: 140737488355328, g16r2: 140737488355328, g17r1: 70368744177664, g17r2: 70368744177664,
    g18r1: 35184372088832, g18r2: 35184372088832, g19r1: 17592186044416, g19r2: 17592186044416, g20r1: 8796093022208,
    g20r2: 8796093022208, g21r1: 4398046511104, g21r2: 4398046511104, g22r1: 2199023255552, g22r2: 2199023255552, g23r1: 1099511627776,
    g23r2: 1099511627776, g24r1: 549755813888, g24r2: 549755813888, g25r1: 274877906944, g25r2: 274877906944, g26r1: 137438953472,
    g26r2: 137438953472, g27r1: 68719476736, g27r2: 68719476736, g28r1: 34359738368, g28r2: 34359738368, g29r1: 17179869184,
    g29r2: 17179869184, g30r1: 8589934592, g30r2: 8589934592, g31r1: 4294967296, g31r2: 4294967296, g32r1: 2147483648,
    g32r2: 2147483648, g33r1: 1073741824, g33r2: 1073741824, g34r1: 536870912, g34r2: 536870912, g35r1: 268435456, g35r2: 268435456,
    g36r1: 134217728, g36r2: 134217728, g37r1: 67108864, g37r2: 67108864, g38r1: 33554432, g38r2: 33554432, g39r1: 16777216,
    g39r2: 16777216, g40r1: 8388608, g40r2: 8388608, g41r1: 4194304, g41r2: 4194304, g42r1: 2097152, g42r2: 2097152, g43r1: 1048576,
    g43r2: 1048576, g44r1: 524288, g44r2: 524288, g45r1: 262144, g45r2: 262144, g46r1: 131072, g46r2: 131072, g47r1: 65536,
    g47r2: 65536, g48r1: 32768, g48r2: 32768, g49r1: 16384, g49r2: 16384, g50r1: 8192, g50r2: 8192, g51r1: 4096, g51r2: 4096,
    g52r1: 2048, g52r2: 2048, g53r1: 1024, g53r2: 1024, g54r1: 512, g54r2: 512, g55r1: 256, g55r2: 256, g56r1: 128, g56r2: 128,
    g57r1: 64, g57r2: 64, g58r1: 32, g58r2: 32, g59r1: 16, g59r2: 16, g60r1: 8, g60r2: 8, g61r1: 4, g61r2: 4, g62r1: 2,
    g62r2: 2}
policies:
  greedy: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16, g17, g18, g19, g20, g21, g22, g23, g24,
    g25, g26, g27, g28, g29, g30, g31, g32, g33, g34, g35, g36, g37, g38, g39, g40, g41, g42, g43, g44, g45, g46, g47,
    g48, g49, g50, g51, g52, g53, g54, g55, g56, g57, g58, g59, g60, g61, g62, r1, r2]
  rival: [r1, r2]
