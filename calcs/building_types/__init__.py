"""Complete models of usual building types, from a few figures."""
