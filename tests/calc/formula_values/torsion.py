CASES = {
    "twist": [({"T": "650 N*m", "L": "850 mm", "G": "79.3 GPa", "J": "25 cm^4"}, "0.02786885 rad")],
    "stiffness": [({"G": "79.3 GPa", "J": "25 cm^4", "L": "850 mm"}, "23323.53 N*m/rad")],
    "distributed_twist": [({"q": "0.6 N*m/mm", "L": "850 mm", "G": "79.3 GPa", "J": "25 cm^4"}, "0.01093317 rad")],
}
