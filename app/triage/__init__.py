"""Unattended triage of an inbox into a history database."""
