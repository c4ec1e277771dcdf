from math import log10, pi, sqrt

from tests.second_solver import solves


@solves("pump-between-reservoirs")
def pump_between_reservoirs(g):
    flow, bore = g.Q / 1000, g.D / 1000
    reynolds = 4 * flow / (pi * bore * g.nu)
    assert reynolds > 4000, "Colebrook's equation needs turbulent flow"
    # Bisect Colebrook's equation for f.
    low, high = 0.001, 1
    for _ in range(100):
        f = (low + high) / 2
        if 1 / sqrt(f) > -2 * log10(g.epsilon / (3.7 * g.D) + 2.51 / (reynolds * sqrt(f))):
            low = f
        else:
            high = f
    rise = g.rho * g.g * g.H + (f * g.L / bore + g.K) * 8 * g.rho * flow**2 / (pi**2 * bore**4)
    return {"Re": reynolds, "f": f, "h_p": rise / (g.rho * g.g), "P": rise * flow / (g.eta / 100) / 1000}
