CASES = {
    "simple_reaction": [({"F": "12 kN", "a": "300 mm", "b": "900 mm"}, "9 kN")],
    "cantilever_tip_deflection": [({"P": "2.5 kN", "L": "800 mm", "E": "207 GPa", "I": "65 cm^4"}, "3.171064 mm")],
    "cantilever_tip_slope": [({"P": "2.5 kN", "L": "800 mm", "E": "207 GPa", "I": "65 cm^4"}, "0.005945745 rad")],
    "cantilever_uniform_deflection": [
        ({"w": "3.5 N/mm", "L": "800 mm", "E": "207 GPa", "I": "65 cm^4"}, "1.331847 mm"),
    ],
    "cantilever_uniform_slope": [({"w": "3.5 N/mm", "L": "800 mm", "E": "207 GPa", "I": "65 cm^4"}, "0.002219745 rad")],
}
