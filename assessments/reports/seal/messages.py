"""Marks the seal's messages for translation, without Django."""


def gettext_noop(message: str) -> str:
    """Marks a message for the site's catalogue. Django's own marker needs settings."""
    return message
