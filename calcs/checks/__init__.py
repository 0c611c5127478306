"""One check to a file, as formulas on a sheet. `elements` feeds them from the analysis."""
