"""How often each gate catches an accident, and how often it stops sound data."""
