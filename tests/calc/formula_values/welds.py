CASES = {
    "throat": [({"h": "8 mm"}, "5.656 mm")],
    "least_leg": [({"f": "520 N/mm", "tau": "95 MPa"}, "7.742128 mm")],
    "channel_centroid": [({"b": "60 mm", "d": "140 mm"}, "13.84615 mm")],
    "channel_polar_inertia": [({"b": "60 mm", "d": "140 mm"}, "910820.5 mm^3")],
    "sides_inertia": [({"d": "140 mm"}, "457333.3 mm^3")],
    "flanges_inertia": [({"b": "60 mm", "d": "140 mm"}, "588000 mm^3")],
    "box_inertia": [({"b": "60 mm", "d": "140 mm"}, "1045333 mm^3")],
}
