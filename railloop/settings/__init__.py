"""What users write in TOML, as pydantic models."""
