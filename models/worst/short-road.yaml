format: 3
name: short-road
description: Found by covercheck bound greedy_cost/optimal_cost --given 'Q <= 2*eta'
items:
  g1:
    cost: 49431/10000000
    covers: [g1r1]
  g2:
    cost: 13663/2500000
    covers: [g2r1]
  g3:
    cost: 12491/2500000
    covers: [g3r1]
  g4:
    cost: 55243/10000000
    covers: [g4r1]
  g5:
    cost: 12627/2500000
    covers: [g5r1]
  g6:
    cost: 6981/1250000
    covers: [g6r1]
  g7:
    cost: 51063/10000000
    covers: [g7r1]
  g8:
    cost: 28233/5000000
    covers: [g8r1]
  g9:
    cost: 3227/625000
    covers: [g9r1]
  g10:
    cost: 51907/10000000
    covers: [g10r1]
  g11:
    cost: 57403/10000000
    covers: [g11r1]
  g12:
    cost: 26247/5000000
    covers: [g12r1]
  g13:
    cost: 26389/5000000
    covers: [g13r1]
  g14:
    cost: 26533/5000000
    covers: [g14r1]
  g15:
    cost: 48021/10000000
    covers: [g15r1]
  g16:
    cost: 53621/10000000
    covers: [g16r1]
  g17:
    cost: 26959/5000000
    covers: [g17r1]
  g18:
    cost: 27109/5000000
    covers: [g18r1]
  g19:
    cost: 49069/10000000
    covers: [g19r1]
  g20:
    cost: 54797/10000000
    covers: [g20r1]
  g21:
    cost: 12399/2500000
    covers: [g21r1]
  g22:
    cost: 55389/10000000
    covers: [g22r1]
  g23:
    cost: 10027/2000000
    covers: [g23r1]
  g24:
    cost: 27997/5000000
    covers: [g24r1]
  g25:
    cost: 25343/5000000
    covers: [g25r1]
  g26:
    cost: 50951/10000000
    covers: [g26r1]
  g27:
    cost: 5691/1000000
    covers: [g27r1]
  g28:
    cost: 51519/10000000
    covers: [g28r1]
  g29:
    cost: 51793/10000000
    covers: [g29r1]
  g30:
    cost: 5207/1000000
    covers: [g30r1]
  g31:
    cost: 1047/200000
    covers: [g31r1]
  g32:
    cost: 52633/10000000
    covers: [g32r1]
  g33:
    cost: 52919/10000000
    covers: [g33r1]
  g34:
    cost: 6651/1250000
    covers: [g34r1]
  g35:
    cost: 107/20000
    covers: [g35r1]
  g36:
    cost: 10759/2000000
    covers: [g36r1]
  g37:
    cost: 27047/5000000
    covers: [g37r1]
  g38:
    cost: 1511/312500
    covers: [g38r1]
  g39:
    cost: 54667/10000000
    covers: [g39r1]
  g40:
    cost: 859/156250
    covers: [g40r1]
  g41:
    cost: 9829/2000000
    covers: [g41r1]
  g42:
    cost: 3473/625000
    covers: [g42r1]
  g43:
    cost: 49677/10000000
    covers: [g43r1]
  g44:
    cost: 56173/10000000
    covers: [g44r1]
  g45:
    cost: 50221/10000000
    covers: [g45r1]
  g46:
    cost: 7099/1250000
    covers: [g46r1]
  g47:
    cost: 50777/10000000
    covers: [g47r1]
  g48:
    cost: 51043/10000000
    covers: [g48r1]
  g49:
    cost: 28863/5000000
    covers: [g49r1]
  g50:
    cost: 25809/5000000
    covers: [g50r1]
  g51:
    cost: 51893/10000000
    covers: [g51r1]
  g52:
    cost: 52171/10000000
    covers: [g52r1]
  g53:
    cost: 13113/2500000
    covers: [g53r1]
  g54:
    cost: 412/78125
    covers: [g54r1]
  g55:
    cost: 59651/10000000
    covers: [g55r1]
  g56:
    cost: 46681/10000000
    covers: [g56r1]
  g57:
    cost: 26803/5000000
    covers: [g57r1]
  g58:
    cost: 53903/10000000
    covers: [g58r1]
  g59:
    cost: 54203/10000000
    covers: [g59r1]
  g60:
    cost: 27253/5000000
    covers: [g60r1]
  g61:
    cost: 13703/2500000
    covers: [g61r1]
  g62:
    cost: 55123/10000000
    covers: [g62r1]
  g63:
    cost: 48507/10000000
    covers: [g63r1]
  g64:
    cost: 27857/5000000
    covers: [g64r1]
  g65:
    cost: 4903/1000000
    covers: [g65r1]
  g66:
    cost: 56317/10000000
    covers: [g66r1]
  g67:
    cost: 11329/2000000
    covers: [g67r1]
  g68:
    cost: 24927/5000000
    covers: [g68r1]
  g69:
    cost: 57269/10000000
    covers: [g69r1]
  g70:
    cost: 50407/10000000
    covers: [g70r1]
  g71:
    cost: 50669/10000000
    covers: [g71r1]
  g72:
    cost: 5821/1000000
    covers: [g72r1]
  g73:
    cost: 1281/250000
    covers: [g73r1]
  g74:
    cost: 51511/10000000
    covers: [g74r1]
  g75:
    cost: 29591/5000000
    covers: [g75r1]
  g76:
    cost: 52101/10000000
    covers: [g76r1]
  g77:
    cost: 52381/10000000
    covers: [g77r1]
  g78:
    cost: 6583/1250000
    covers: [g78r1]
  g79:
    cost: 52951/10000000
    covers: [g79r1]
  g80:
    cost: 1331/250000
    covers: [g80r1]
  g81:
    cost: 13383/2500000
    covers: [g81r1]
  g82:
    cost: 13457/2500000
    covers: [g82r1]
  g83:
    cost: 54127/10000000
    covers: [g83r1]
  g84:
    cost: 5443/1000000
    covers: [g84r1]
  g85:
    cost: 10947/2000000
    covers: [g85r1]
  g86:
    cost: 11009/2000000
    covers: [g86r1]
  g87:
    cost: 47449/10000000
    covers: [g87r1]
  g88:
    cost: 13907/2500000
    covers: [g88r1]
  g89:
    cost: 13987/2500000
    covers: [g89r1]
  g90:
    cost: 56271/10000000
    covers: [g90r1]
  g91:
    cost: 379/78125
    covers: [g91r1]
  g92:
    cost: 56881/10000000
    covers: [g92r1]
  g93:
    cost: 49041/10000000
    covers: [g93r1]
  g94:
    cost: 11501/2000000
    covers: [g94r1]
  g95:
    cost: 24791/5000000
    covers: [g95r1]
  g96:
    cost: 29071/5000000
    covers: [g96r1]
  g97:
    cost: 10027/2000000
    covers: [g97r1]
  g98:
    cost: 58793/10000000
    covers: [g98r1]
  g99:
    cost: 507/100000
    covers: [g99r1]
  g100:
    cost: 10193/2000000
    covers: [g100r1]
  g101:
    cost: 25617/5000000
    covers: [g101r1]
  g102:
    cost: 7511/1250000
    covers: [g102r1]
  g103:
    cost: 3239/625000
    covers: [g103r1]
  g104:
    cost: 52101/10000000
    covers: [g104r1]
  g105:
    cost: 52381/10000000
    covers: [g105r1]
  g106:
    cost: 6583/1250000
    covers: [g106r1]
  g107:
    cost: 52951/10000000
    covers: [g107r1]
  g108:
    cost: 1331/250000
    covers: [g108r1]
  g109:
    cost: 13383/2500000
    covers: [g109r1]
  g110:
    cost: 13457/2500000
    covers: [g110r1]
  g111:
    cost: 54127/10000000
    covers: [g111r1]
  g112:
    cost: 22679/5000000
    covers: [g112r1]
  g113:
    cost: 13671/2500000
    covers: [g113r1]
  g114:
    cost: 54993/10000000
    covers: [g114r1]
  g115:
    cost: 11061/2000000
    covers: [g115r1]
  g116:
    cost: 46351/10000000
    covers: [g116r1]
  g117:
    cost: 55887/10000000
    covers: [g117r1]
  g118:
    cost: 56209/10000000
    covers: [g118r1]
  g119:
    cost: 47113/10000000
    covers: [g119r1]
  g120:
    cost: 5681/1000000
    covers: [g120r1]
  g121:
    cost: 47619/10000000
    covers: [g121r1]
  g122:
    cost: 3589/625000
    covers: [g122r1]
  g123:
    cost: 48137/10000000
    covers: [g123r1]
  g124:
    cost: 6047/1250000
    covers: [g124r1]
  g125:
    cost: 433/78125
    covers: [g125r1]
  g126:
    cost: 51829/10000000
    covers: [g126r1]
  g127:
    cost: 5309/1000000
    covers: [g127r1]
  r1:
    cost: 9743/10000
    covers: [g1r1, g2r1, g3r1, g4r1, g5r1, g6r1, g7r1, g8r1, g9r1, g10r1, g11r1, g12r1, g13r1, g14r1, g15r1, g16r1, g17r1,
      g18r1, g19r1, g20r1, g21r1, g22r1, g23r1, g24r1, g25r1, g26r1, g27r1, g28r1, g29r1, g30r1, g31r1, g32r1, g33r1,
      g34r1, g35r1, g36r1, g37r1, g38r1, g39r1, g40r1, g41r1, g42r1, g43r1, g44r1, g45r1, g46r1, g47r1, g48r1, g49r1,
      g50r1, g51r1, g52r1, g53r1, g54r1, g55r1, g56r1, g57r1, g58r1, g59r1, g60r1, g61r1, g62r1, g63r1, g64r1, g65r1,
      g66r1, g67r1, g68r1, g69r1, g70r1, g71r1, g72r1, g73r1, g74r1, g75r1, g76r1, g77r1, g78r1, g79r1, g80r1, g81r1,
      g82r1, g83r1, g84r1, g85r1, g86r1, g87r1, g88r1, g89r1, g90r1, g91r1, g92r1, g93r1, g94r1, g95r1, g96r1, g97r1,
      g98r1, g99r1, g100r1, g101r1, g102r1, g103r1, g104r1, g105r1, g106r1, g107r1, g108r1, g109r1, g110r1, g111r1, g112r1,
      g113r1, g114r1, g115r1, g116r1, g117r1, g118r1, g119r1, g120r1, g121r1, g122r1, g123r1, g124r1, g125r1, g126r1,
      g127r1, r1]
utility:
  kind: coverage
  weights: {g1r1: 1/100, g2r1: 11/1000, g3r1: 1/100, g4r1: 11/1000, g5r1: 1/100, g6r1: 11/1000, g7r1: 1/100, g8r1: 11/1000,
    g9r1: 1/100, g10r1: 1/100, g11r1: 11/1000, g12r1: 1/100, g13r1: 1/100, g14r1: 1/100, g15r1: 9/1000, g16r1: 1/100,
    g17r1: 1/100, g18r1: 1/100, g19r1: 9/1000, g20r1: 1/100, g21r1: 9/1000, g22r1: 1/100, g23r1: 9/1000, g24r1: 1/100,
    g25r1: 9/1000, g26r1: 9/1000, g27r1: 1/100, g28r1: 9/1000, g29r1: 9/1000, g30r1: 9/1000, g31r1: 9/1000, g32r1: 9/1000,
    g33r1: 9/1000, g34r1: 9/1000, g35r1: 9/1000, g36r1: 9/1000, g37r1: 9/1000, g38r1: 1/125, g39r1: 9/1000, g40r1: 9/1000,
    g41r1: 1/125, g42r1: 9/1000, g43r1: 1/125, g44r1: 9/1000, g45r1: 1/125, g46r1: 9/1000, g47r1: 1/125, g48r1: 1/125,
    g49r1: 9/1000, g50r1: 1/125, g51r1: 1/125, g52r1: 1/125, g53r1: 1/125, g54r1: 1/125, g55r1: 9/1000, g56r1: 7/1000,
    g57r1: 1/125, g58r1: 1/125, g59r1: 1/125, g60r1: 1/125, g61r1: 1/125, g62r1: 1/125, g63r1: 7/1000, g64r1: 1/125, g65r1: 7/1000,
    g66r1: 1/125, g67r1: 1/125, g68r1: 7/1000, g69r1: 1/125, g70r1: 7/1000, g71r1: 7/1000, g72r1: 1/125, g73r1: 7/1000,
    g74r1: 7/1000, g75r1: 1/125, g76r1: 7/1000, g77r1: 7/1000, g78r1: 7/1000, g79r1: 7/1000, g80r1: 7/1000, g81r1: 7/1000,
    g82r1: 7/1000, g83r1: 7/1000, g84r1: 7/1000, g85r1: 7/1000, g86r1: 7/1000, g87r1: 3/500, g88r1: 7/1000, g89r1: 7/1000,
    g90r1: 7/1000, g91r1: 3/500, g92r1: 7/1000, g93r1: 3/500, g94r1: 7/1000, g95r1: 3/500, g96r1: 7/1000, g97r1: 3/500,
    g98r1: 7/1000, g99r1: 3/500, g100r1: 3/500, g101r1: 3/500, g102r1: 7/1000, g103r1: 3/500, g104r1: 3/500, g105r1: 3/500,
    g106r1: 3/500, g107r1: 3/500, g108r1: 3/500, g109r1: 3/500, g110r1: 3/500, g111r1: 3/500, g112r1: 1/200, g113r1: 3/500,
    g114r1: 3/500, g115r1: 3/500, g116r1: 1/200, g117r1: 3/500, g118r1: 3/500, g119r1: 1/200, g120r1: 3/500, g121r1: 1/200,
    g122r1: 3/500, g123r1: 1/200, g124r1: 1/200, g125r1: 57/10000, g126r1: 53/10000, g127r1: 27/5000, r1: 616/625}
policies:
  greedy: [g1, g2, g3, g4, g5, g6, g7, g8, g9, g10, g11, g12, g13, g14, g15, g16, g17, g18, g19, g20, g21, g22, g23, g24,
    g25, g26, g27, g28, g29, g30, g31, g32, g33, g34, g35, g36, g37, g38, g39, g40, g41, g42, g43, g44, g45, g46, g47,
    g48, g49, g50, g51, g52, g53, g54, g55, g56, g57, g58, g59, g60, g61, g62, g63, g64, g65, g66, g67, g68, g69, g70,
    g71, g72, g73, g74, g75, g76, g77, g78, g79, g80, g81, g82, g83, g84, g85, g86, g87, g88, g89, g90, g91, g92, g93,
    g94, g95, g96, g97, g98, g99, g100, g101, g102, g103, g104, g105, g106, g107, g108, g109, g110, g111, g112, g113,
    g114, g115, g116, g117, g118, g119, g120, g121, g122, g123, g124, g125, g126, g127, r1]
  rival: [r1]
