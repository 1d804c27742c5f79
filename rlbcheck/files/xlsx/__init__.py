"""The parts of the xlsx format that openpyxl does not interpret. It knows nothing of the form."""
