"""The register of drawings, and their place under a storey."""
