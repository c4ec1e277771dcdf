"""Known values of the library's formulas, in one module for each module of `calc.formulas`.

Each module has `CASES`, which maps a formula's name to a list of (arguments, expected value).
A quantity is written as "12 kN", and a pure number as a number.

Work the expected value out from the textbook formula, to seven figures; never copy it from the library.
Choose arguments that make every term matter (no zeros, ones or equal values), and give each branch a case.
"""
