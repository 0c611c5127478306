"""Every change to reports and certificates."""
