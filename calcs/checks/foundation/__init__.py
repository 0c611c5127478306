"""Footings and the soil under them."""
