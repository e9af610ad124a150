"""A department's people and units, the files that they come from, and their tags."""
