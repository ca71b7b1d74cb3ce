"""Makes the synthetic cases: `python -m cases.make [NAME...]`."""
