CASES = {
    "thin_hoop": [({"p": "1.6 MPa", "d": "750 mm", "t": "9 mm"}, "66.66667 MPa")],
    "thin_axial": [({"p": "1.6 MPa", "d": "750 mm", "t": "9 mm"}, "33.33333 MPa")],
    "thick_hoop": [({"p": "45 MPa", "ri": "40 mm", "ro": "70 mm", "r": "52 mm"}, "61.35557 MPa")],
    "thick_radial": [({"p": "45 MPa", "ri": "40 mm", "ro": "70 mm", "r": "52 mm"}, "-17.7192 MPa")],
    "thick_axial": [({"p": "45 MPa", "ri": "40 mm", "ro": "70 mm"}, "21.81818 MPa")],
}
