"""ICS forms, with their blocks as FEMA numbers them. What the log does not say is left blank, for a pen."""
