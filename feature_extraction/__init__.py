"""Signals to facts. Extractors measure and never name a fault."""
