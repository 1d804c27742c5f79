"""A building as a spreadsheet form."""
