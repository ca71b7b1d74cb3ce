"""Models of machines, measurements and facts; units; file readers."""
