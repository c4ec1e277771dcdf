CASES = {
    "index": [({"D": "34 mm", "d": "4 mm"}, 8.5)],
    "rate": [({"G": "79.3 GPa", "d": "4 mm", "D": "34 mm", "Na": 9.5}, "6.796148 N/mm")],
    "wahl_factor": [({"C": 6.5}, 1.230979)],
    "shear_stress": [({"K": 1.17, "F": "320 N", "D": "34 mm", "d": "4 mm"}, "506.4947 MPa")],
    "wire_diameter": [({"K": 1.17, "F": "320 N", "C": 8.5, "tau": "560 MPa"}, "3.804113 mm")],
    "solid_length": [({"Nt": 11.5, "d": "4 mm"}, "46 mm")],
    "series_rate": [({"k1": "18 N/mm", "k2": "45 N/mm"}, "12.85714 N/mm")],
    "energy": [({"F": "320 N", "k": "18 N/mm"}, "2.844444 J")],
    "drop_deflection": [({"delta_st": "6 mm", "h": "140 mm"}, "47.42463 mm")],
    "torsion_rate": [({"E": "207 GPa", "d": "3 mm", "D": "26 mm", "Na": 6.25}, "1612.212 N*mm/rad")],
    "torsion_inner_factor": [({"C": 6.5}, 1.129371)],
}
