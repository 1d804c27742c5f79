"""Files to buildings."""
