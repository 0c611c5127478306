"""Background work. The database is the truth about jobs; the broker only wakes workers."""
