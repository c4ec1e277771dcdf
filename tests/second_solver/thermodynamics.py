from itertools import pairwise

from tests.second_solver import solves

# At 4 MPa: T, h, s.
SUPERHEATED = [
    (350, 3093.3, 6.5843),
    (400, 3214.5, 6.7714),
    (450, 3331.2, 6.9386),
    (500, 3446.0, 7.0922),
    (550, 3560.3, 7.2355),
    (600, 3674.9, 7.3705),
]
# p, T_sat, h_f, h_fg, s_f, s_fg.
SATURATED = [
    (10, 45.8, 191.8, 2392.1, 0.6492, 7.4996),
    (15, 54.0, 225.9, 2372.3, 0.7549, 7.2522),
    (20, 60.1, 251.4, 2357.5, 0.8320, 7.0752),
    (30, 69.1, 289.3, 2335.3, 0.9441, 6.8234),
    (40, 75.9, 317.6, 2318.4, 1.0261, 6.6429),
]


def look_up(table, x):
    for low, high in pairwise(table):
        if low[0] <= x <= high[0]:
            share = (x - low[0]) / (high[0] - low[0])
            return [(1 - share) * a + share * b for a, b in zip(low[1:], high[1:], strict=True)]
    raise ValueError(f"{x} is outside the table")


@solves("steam-turbine-tables")
def steam_turbine_tables(g):
    h1, s1 = look_up(SUPERHEATED, g.T1)
    cold, hf, hfg, sf, sfg = look_up(SATURATED, g.p2)
    # The moisture, measured back from saturated vapour.
    wet = (sf + sfg - s1) / sfg
    assert 0 <= wet <= 1, "the isentropic exit is not wet steam"
    drop = h1 - (hf + hfg - wet * hfg)
    return {
        "h1": h1,
        "x_2s": 1 - wet,
        "W": g.m * drop * g.eta_t / 100 / 1000,
        "eta_C": 100 * (g.T1 - cold) / (g.T1 + 273.15),
    }
