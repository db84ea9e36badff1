"""Generates lives of a workspace from a seed, and checks the laws after every step. See docs/contributing.md."""
