CASES = {
    "uniform_wear_force": [({"p_max": "0.85 MPa", "D": "250 mm", "d": "140 mm"}, "20.56172 kN")],
    "uniform_wear_pressure": [({"F": "6.5 kN", "D": "250 mm", "d": "140 mm"}, "0.2687032 MPa")],
    "uniform_wear_torque": [({"mu": 0.3, "F": "6.5 kN", "D": "250 mm", "d": "140 mm"}, "190.125 N*m")],
    "uniform_pressure_torque": [({"mu": 0.3, "F": "6.5 kN", "D": "250 mm", "d": "140 mm"}, "195.1667 N*m")],
    "cone_axial_force": [({"T": "210 N*m", "mu": 0.28, "D": "330 mm", "d": "300 mm", "alpha": "12 deg"}, "990.0557 N")],
    "band_torque": [({"F1": "4.8 kN", "F2": "1.3 kN", "D": "360 mm"}, "630 N*m")],
    "band_width": [({"F1": "4.8 kN", "p_max": "0.55 MPa", "D": "360 mm"}, "48.48485 mm")],
    "flywheel_inertia": [({"E": "2.4 kJ", "Cs": 0.04, "omega": "55 rad/s"}, "19.83471 kg*m^2")],
    "kinetic_energy": [({"I": "3.6 kg*m^2", "omega": "150 rad/s"}, "40.5 kJ")],
    "reflected_inertia": [({"I": "36 kg*m^2", "i": 4.5}, "1.777778 kg*m^2")],
    "stopping_time": [({"I": "3.6 kg*m^2", "omega": "150 rad/s", "T": "85 N*m"}, "6.352941 s")],
    "temperature_rise": [({"E": "65 kJ", "m": "7.5 kg", "c": "480 J/(kg*K)"}, "18.05556 degC")],
}
