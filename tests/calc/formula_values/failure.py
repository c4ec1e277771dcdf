CASES = {
    "von_mises": [({"sigma_1": "180 MPa", "sigma_2": "55 MPa", "sigma_3": "-90 MPa"}, "234.0406 MPa")],
    "von_mises_shaft": [({"sigma": "120 MPa", "tau": "65 MPa"}, "164.5448 MPa")],
    "max_shear_factor": [({"Sy": "420 MPa", "sigma_1": "180 MPa", "sigma_3": "-90 MPa"}, 1.555556)],
    "max_normal_factor": [
        # Tension governs.
        ({"sigma_A": "95 MPa", "sigma_B": "-130 MPa", "Sut": "210 MPa", "Suc": "750 MPa"}, 2.210526),
        # Compression governs.
        ({"sigma_A": "40 MPa", "sigma_B": "-320 MPa", "Sut": "210 MPa", "Suc": "750 MPa"}, 2.34375),
        # Both are tensile, so the larger governs.
        ({"sigma_A": "120 MPa", "sigma_B": "45 MPa", "Sut": "210 MPa", "Suc": "750 MPa"}, 1.75),
    ],
    "coulomb_mohr_factor": [
        ({"sigma_A": "60 MPa", "sigma_B": "-170 MPa", "Sut": "210 MPa", "Suc": "750 MPa"}, 1.951673),
    ],
    "modified_mohr_factor": [
        ({"sigma_A": "60 MPa", "sigma_B": "-170 MPa", "Sut": "210 MPa", "Suc": "750 MPa"}, 2.312775),
    ],
    "peak_stress": [({"Kt": 2.35, "sigma_nom": "84 MPa"}, "197.4 MPa")],
}
