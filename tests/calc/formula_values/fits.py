CASES = {
    "worst_case_tolerance": [({"t1": "0.05 mm", "t2": "0.12 mm", "t3": "0.08 mm", "t4": "0.03 mm"}, "0.28 mm")],
    "statistical_tolerance": [({"t1": "0.05 mm", "t2": "0.12 mm", "t3": "0.08 mm", "t4": "0.03 mm"}, "0.1555635 mm")],
    "solid_shaft_pressure": [({"E": "207 GPa", "delta": "0.045 mm", "d": "50 mm", "D": "90 mm"}, "64.4 MPa")],
    "hub_factor": [({"D": "90 mm", "d": "50 mm", "nu": 0.27}, 2.162857)],
    "shaft_factor": [({"d": "50 mm", "di": "22 mm", "nu": 0.3}, 1.180159)],
    "contact_pressure": [
        ({"delta": "0.045 mm", "d": "50 mm", "Co": 2.16, "Eo": "105 GPa", "Ci": 1.18, "Ei": "207 GPa"}, "34.25712 MPa"),
    ],
    "hub_hoop_stress": [({"p": "64 MPa", "d": "50 mm", "D": "90 mm"}, "121.1429 MPa")],
    "holding_force": [({"mu": 0.12, "p": "64 MPa", "d": "50 mm", "L": "70 mm"}, "84.44601 kN")],
    "holding_torque": [({"mu": 0.12, "p": "64 MPa", "d": "50 mm", "L": "70 mm"}, "2111.15 N*m")],
    "heating_rise": [({"delta": "0.045 mm", "c": "0.03 mm", "alpha": "11.5e-6 1/degC", "d": "50 mm"}, "130.4348 degC")],
}
