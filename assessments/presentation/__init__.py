"""How results look, on the page and in the report alike: numbers, labels, formulas and drawings. No database."""
