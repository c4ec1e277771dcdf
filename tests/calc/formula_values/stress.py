CASES = {
    "round_bending": [({"M": "420 N*m", "d": "35 mm"}, "99.78041 MPa")],
    "round_torsion": [({"T": "650 N*m", "d": "35 mm"}, "77.21103 MPa")],
    "round_direct": [({"F": "45 kN", "d": "35 mm"}, "46.77206 MPa")],
    "bending": [({"M": "1.8 kN*m", "c": "35 mm", "I": "72 cm^4"}, "87.5 MPa")],
    "transverse_shear": [({"V": "14 kN", "Q": "15300 mm^3", "I": "72 cm^4", "t": "25 mm"}, "11.9 MPa")],
    "torsion": [({"T": "650 N*m", "r": "26 mm", "J": "90 cm^4"}, "18.77778 MPa")],
    "mohr_centre": [({"sigma_x": "110 MPa", "sigma_y": "-40 MPa"}, "35 MPa")],
    "mohr_radius": [({"sigma_x": "110 MPa", "sigma_y": "-40 MPa", "tau_xy": "55 MPa"}, "93.00538 MPa")],
    "principal_max": [({"sigma_x": "110 MPa", "sigma_y": "-40 MPa", "tau_xy": "55 MPa"}, "128.0054 MPa")],
    "principal_min": [({"sigma_x": "110 MPa", "sigma_y": "-40 MPa", "tau_xy": "55 MPa"}, "-58.00538 MPa")],
    "principal_angle": [
        ({"sigma_x": "110 MPa", "sigma_y": "-40 MPa", "tau_xy": "55 MPa"}, "18.12692 deg"),
        ({"sigma_x": "30 MPa", "sigma_y": "95 MPa", "tau_xy": "55 MPa"}, "-29.71039 deg"),
    ],
    "rotated_normal": [
        ({"sigma_x": "110 MPa", "sigma_y": "-40 MPa", "tau_xy": "55 MPa", "theta": "35 deg"}, "112.3346 MPa"),
    ],
    "rotated_shear": [
        ({"sigma_x": "110 MPa", "sigma_y": "-40 MPa", "tau_xy": "55 MPa", "theta": "35 deg"}, "-51.66584 MPa"),
    ],
}
