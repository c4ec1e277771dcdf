CASES = {
    "ring_teeth": [({"N_s": 24, "N_p": 33}, 90)],
    "last_speed": [({"e": -0.35, "n_F": "1200 rpm", "n_A": "250 rpm"}, "-82.5 rpm")],
    "carrier_speed": [({"e": -0.35, "n_F": "1200 rpm", "n_L": "150 rpm"}, "422.2222 rpm")],
    "other_side_speed": [({"n_c": "320 rpm", "n": "285 rpm"}, "355 rpm")],
}
