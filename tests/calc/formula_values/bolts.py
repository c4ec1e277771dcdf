CASES = {
    "joint_constant": [({"kb": "520 kN/mm", "km": "1650 kN/mm"}, 0.2396313)],
    "bolt_load": [({"Fi": "38 kN", "C": 0.24, "P": "15 kN"}, "41.6 kN")],
    "separation_load": [({"Fi": "36 kN", "C": 0.24}, "47.36842 kN")],
    "proof_factor": [({"Sp": "600 MPa", "At": "84.3 mm^2", "Fb": "41.6 kN"}, 1.215865)],
    "tightening_torque": [({"K": 0.18, "Fi": "38 kN", "d": "12 mm"}, "82.08 N*m")],
    "least_minor_diameter": [({"F": "14 kN", "sigma": "160 MPa"}, "12.03458 mm")],
    "goodman_factor": [
        ({"sigma_a": "22 MPa", "sigma_m": "485 MPa", "sigma_i": "450 MPa", "Se": "129 MPa", "Sut": "830 MPa"}, 2.15236),
    ],
    "moment_share": [({"M": "1.8 kN*m", "r": "75 mm", "J": "26000 mm^2"}, "5.192308 kN")],
    "bearing_stress": [({"F": "18 kN", "d": "16 mm", "t": "9 mm"}, "125 MPa")],
    "tearing_load": [({"p": "65 mm", "d": "20 mm", "t": "12 mm", "sigma_t": "90 MPa"}, "48.6 kN")],
    "shearing_load": [({"n": 3, "m": 2, "d": "20 mm", "tau": "70 MPa"}, "131.9469 kN")],
    "crushing_load": [({"n": 3, "d": "20 mm", "t": "12 mm", "sigma_c": "140 MPa"}, "100.8 kN")],
}
