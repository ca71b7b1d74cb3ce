"""Rules, faults, actions, thresholds and tables as YAML, with their schema and loader."""
