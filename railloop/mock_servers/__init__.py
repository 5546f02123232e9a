"""The built-in models, dressed as other programs."""
