"""`plumbline add`: from a download to an inbox that is ready to build."""
