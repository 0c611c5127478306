"""How the loads reach the ground: the take-down, and the sharing of wind among the walls."""
