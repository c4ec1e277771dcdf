CASES = {
    "angular_speed": [({"n": "1450 rpm"}, "151.8436 rad/s")],
    "rotational_speed": [({"omega": "150 rad/s"}, "1432.394 rpm")],
    "from_torque": [({"T": "48 N*m", "omega": "150 rad/s"}, "7.2 kW")],
    "torque": [({"P": "5.5 kW", "omega": "150 rad/s"}, "36.66667 N*m")],
}
