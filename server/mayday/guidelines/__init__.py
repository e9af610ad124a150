"""A department's Mayday procedure, as data."""
