"""What is known about a building: its revisions."""
