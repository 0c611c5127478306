"""Every change to scenarios and runs."""
