"""Web services, which are asked only when the user gives an address."""
