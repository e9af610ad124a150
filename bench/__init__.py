"""The product beside its peers, on loopback. docs/performance.md explains each measure."""
