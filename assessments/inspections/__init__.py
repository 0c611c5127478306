"""What was found on site."""
