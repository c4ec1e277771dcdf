CASES = {
    "ball_life": [({"C": "35 kN", "P": "4.2 kN"}, "5.787037e8 rev")],
    "roller_life": [({"C": "35 kN", "P": "4.2 kN"}, "1.173264e9 rev")],
    "ball_rating": [({"P": "4.2 kN", "L10": "540e6 rev"}, "34.20166 kN")],
    "roller_rating": [({"P": "4.2 kN", "L10": "540e6 rev"}, "27.73112 kN")],
    "life_hours": [({"L": "540e6 rev", "n": "1450 rpm"}, "6206.897 h")],
    "life_revolutions": [({"L_h": "8000 h", "n": "1450 rpm"}, "6.96e8 rev")],
    "equivalent_load": [({"X": 0.56, "Fr": "4.2 kN", "Y": 1.63, "Fa": "1.8 kN"}, "5.286 kN")],
    "induced_thrust": [({"Fr": "4.2 kN", "Y": 1.6}, "1.3125 kN")],
    "ball_mean_load": [({"u1": 0.2, "F1": "6 kN", "u2": 0.5, "F2": "4 kN", "u3": 0.3, "F3": "2.5 kN"}, "4.306849 kN")],
    "weibull_life_ratio": [({"R": 0.97, "x0": 0.02, "theta": 4.459, "b": 1.483}, 0.4415443)],
    "weibull_failure": [({"x": 0.6, "x0": 0.02, "theta": 4.459, "b": 1.483}, 0.04771625)],
    "unit_load": [({"W": "5.5 kN", "l": "60 mm", "d": "45 mm"}, "2.037037 MPa")],
    "petroff_friction": [
        ({"r": "25 mm", "c": "0.04 mm", "mu": "28 mPa*s", "N": "1800 rpm", "P": "1.4 MPa"}, 0.007402203),
    ],
    "sommerfeld_number": [
        ({"r": "25 mm", "c": "0.04 mm", "mu": "28 mPa*s", "N": "1800 rpm", "P": "1.4 MPa"}, 0.234375),
    ],
}
