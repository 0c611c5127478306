"""Single checks on typed inputs. Nothing is stored."""
