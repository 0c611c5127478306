"""Drafts from IFC and DXF files."""
