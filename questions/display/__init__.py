"""What people see: the statement, hints, the solution and the formula sheet."""
