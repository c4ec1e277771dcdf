from math import cos, exp, hypot, pi, sin, sqrt

from tests.second_solver import solves


@solves("warren-truss-section")
def warren_truss_section(g):
    # Method of joints, at C and then at E. Tension is positive.
    diagonal = hypot(g.a / 2, g.h)
    across, up = g.a / 2 / diagonal, g.h / diagonal
    reaction = (g.P * g.a + g.Q * g.h) / (2 * g.a)
    ce = -reaction / up
    be = -ce
    return {"R_C": reaction, "F_DE": (ce - be) * across, "F_BE": be, "F_BC": -ce * across}


@solves("propped-cantilever-energy")
def propped_cantilever_energy(g):
    # On simple supports the loads turn the end A. The wall's anticlockwise couple turns it back.
    a = g.L - g.b
    slope = g.w * g.L**3 / 24 + g.P * g.b * (g.L**2 - g.b**2) / (6 * g.L)
    couple = slope / (g.L / 3)
    left = g.w * g.L / 2 + (g.P * g.b + couple) / g.L
    return {
        "R_B": g.w * g.L + g.P - left,
        "R_A": left,
        "M_A": couple,
        "M_C": left * a - couple - g.w * a**2 / 2,
    }


@solves("damped-impact-response")
def damped_impact_response(g):
    # The roots of m s^2 + c s + k are -decay +/- i ringing.
    decay = g.c / (2 * g.m)
    ringing = sqrt(4000 * g.m * g.k - g.c**2) / (2 * g.m)
    natural = hypot(decay, ringing)
    # The velocity changes sign once in the first half cycle. Bisect for that time.
    early, late = 0, pi / ringing
    for _ in range(100):
        t = (early + late) / 2
        if ringing * cos(ringing * t) > decay * sin(ringing * t):
            early = t
        else:
            late = t
    return {
        "omega_n": natural,
        "zeta": decay / natural,
        "omega_d": ringing,
        "t_p": 1000 * t,
        "x_max": 1000 * g.v0 / ringing * exp(-decay * t) * sin(ringing * t),
    }
