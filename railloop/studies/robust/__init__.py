"""`railloop robust`: from its experiment file to its results."""
