CASES = {
    "elongation": [({"F": "45 kN", "L": "850 mm", "A": "320 mm^2", "E": "207 GPa"}, "0.5774457 mm")],
    "thermal_elongation": [({"alpha": "11.5e-6 1/degC", "Delta_T": "65 degC", "L": "850 mm"}, "0.635375 mm")],
    "shear_modulus": [({"E": "207 GPa", "nu": 0.29}, "80.23256 GPa")],
    "normal": [
        ({"sigma_x": "140 MPa", "sigma_y": "-55 MPa", "sigma_z": "25 MPa", "E": "207 GPa", "nu": 0.29}, 0.0007183575),
    ],
    "plane_stress": [({"epsilon_x": 620e-6, "epsilon_y": -240e-6, "E": "207 GPa", "nu": 0.29}, "124.3944 MPa")],
    "rectangular_rosette_shear": [({"epsilon_a": 620e-6, "epsilon_b": 410e-6, "epsilon_c": -240e-6}, 0.00044)],
    "delta_rosette_normal": [({"epsilon_a": 620e-6, "epsilon_b": 410e-6, "epsilon_c": -240e-6}, -9.333333e-5)],
    "delta_rosette_shear": [({"epsilon_b": 410e-6, "epsilon_c": -240e-6}, 0.0007505553)],
}
