CASES = {
    "circle_inertia": [({"R": "18 mm"}, "82447.96 mm^4")],
    "circle_polar_inertia": [({"R": "18 mm"}, "164895.9 mm^4")],
    "round_area": [({"d": "35 mm"}, "962.1128 mm^2")],
    "round_inertia": [({"d": "35 mm"}, "73661.76 mm^4")],
    "round_polar_inertia": [({"d": "35 mm"}, "147323.5 mm^4")],
    "tube_area": [({"do": "60 mm", "di": "44 mm"}, "1306.903 mm^2")],
    "tube_inertia": [({"do": "60 mm", "di": "44 mm"}, "452188.3 mm^4")],
    "tube_polar_inertia": [({"do": "60 mm", "di": "44 mm"}, "904376.6 mm^4")],
    "rectangle_inertia": [({"b": "25 mm", "h": "70 mm"}, "714583.3 mm^4")],
    "centroid": [({"A1": "1200 mm^2", "y1": "85 mm", "A2": "750 mm^2", "y2": "40 mm"}, "67.69231 mm")],
    "parallel_axis": [({"Ic": "360000 mm^4", "A": "750 mm^2", "d": "28 mm"}, "948000 mm^4")],
    "gyration_radius": [({"I": "360000 mm^4", "A": "750 mm^2"}, "21.9089 mm")],
}
