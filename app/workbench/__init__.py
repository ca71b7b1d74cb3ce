"""Tools for rule authors and for checking cases."""
