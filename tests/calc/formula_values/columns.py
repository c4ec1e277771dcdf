CASES = {
    "slenderness": [({"K": 0.7, "L": "1800 mm", "r": "12.5 mm"}, 100.8)],
    "transition_slenderness": [({"E": "207 GPa", "Sy": "350 MPa"}, 108.0478)],
    "euler_stress": [({"E": "207 GPa", "lambda": 140}, "104.2351 MPa")],
    "johnson_stress": [({"Sy": "350 MPa", "E": "207 GPa", "lambda": 75}, "265.6804 MPa")],
}
