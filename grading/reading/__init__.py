"""Turn typed text into a number, a unit or an expression tree."""
