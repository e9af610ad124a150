"""The records of an incident: the after-action PDF, ICS forms and exports."""
