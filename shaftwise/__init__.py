"""Diagnose rotating machines from their vibration."""
