"""Old materials and old codes. Only the translation of period names reaches the checks; the rest is comparison."""
