"""Matching, confidence, ranking and explanation. Rules name faults and never touch a sample."""
