CASES = {
    "solid_diameter": [({"T": "650 N*m", "tau": "45 MPa"}, "41.90093 mm")],
    "hollow_diameter": [({"T": "650 N*m", "tau": "45 MPa", "k": 0.6}, "43.88513 mm")],
    "equivalent_torque": [({"M": "420 N*m", "T": "650 N*m"}, "773.8863 N*m")],
    "key_shear_length": [({"F": "26 kN", "b": "14 mm", "tau": "60 MPa"}, "30.95238 mm")],
    "key_crushing_length": [({"F": "26 kN", "h": "9 mm", "sigma": "110 MPa"}, "52.52525 mm")],
    "coupling_bolt_force": [({"T": "650 N*m", "z": 6, "Db": "140 mm"}, "1547.619 N")],
    "single_mass_speed": [({"g": "9.81 m/s^2", "delta": "0.35 mm"}, "167.4174 rad/s")],
    "rayleigh_speed": [
        ({"g": "9.81 m/s^2", "W1": "350 N", "y1": "0.28 mm", "W2": "550 N", "y2": "0.41 mm"}, "162.6938 rad/s"),
    ],
    "dunkerley_speed": [({"omega_1": "260 rad/s", "omega_2": "190 rad/s"}, "153.4043 rad/s")],
}
