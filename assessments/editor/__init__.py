"""The draft of a building, edited in the browser."""
