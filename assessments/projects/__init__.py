"""Organisations, members, roles, properties and the audit trail."""
