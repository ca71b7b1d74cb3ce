"""The web service: uploads, the fleet page and the reports of its machines."""
