"""Files and wires, turned into schemas and back."""
