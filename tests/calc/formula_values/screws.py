CASES = {
    "mean_diameter": [({"d": "36 mm", "p": "6 mm"}, "33 mm")],
    "lead_angle": [({"l": "12 mm", "dm": "33 mm"}, "6.60255 deg")],
    "raising_torque": [({"W": "8.5 kN", "dm": "33 mm", "mu": 0.14, "l": "12 mm"}, "36.45963 N*m")],
    "lowering_torque": [
        # Self-locking.
        ({"W": "8.5 kN", "dm": "33 mm", "mu": 0.14, "l": "6 mm"}, "11.42552 N*m"),
        # Overhauling.
        ({"W": "8.5 kN", "dm": "33 mm", "mu": 0.08, "l": "18 mm"}, "-12.95082 N*m"),
    ],
    "effective_friction": [({"mu": 0.14, "alpha": "15 deg"}, 0.1449387)],
    "collar_torque": [({"W": "8.5 kN", "mu_c": 0.09, "dc": "55 mm"}, "21.0375 N*m")],
    "efficiency": [({"W": "8.5 kN", "l": "12 mm", "T": "58 N*m"}, 0.2798932)],
    "turning_speed": [({"v": "25 mm/s", "l": "12 mm"}, "125 rpm")],
    "engaged_threads": [({"W": "18 kN", "d": "36 mm", "dr": "30 mm", "pb": "12 MPa"}, 4.822877)],
}
