"""The finer models for horizontal load. Each only decides shears and link forces; the take-down keeps equilibrium."""
