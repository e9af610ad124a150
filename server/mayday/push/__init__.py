"""Web Push: a Mayday or an evacuation order reaches locked phones, when the server has the internet."""
