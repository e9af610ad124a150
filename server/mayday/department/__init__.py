"""What a department sets up once: its name, channels, hospitals and guideline."""
