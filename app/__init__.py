"""The pipeline, and what users reach it through: command line, reports, triage and service."""
