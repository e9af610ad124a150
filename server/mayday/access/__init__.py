"""Who may do what: departments, devices, codes and roles."""
