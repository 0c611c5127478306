"""Every change to organisations, accounts and properties."""
