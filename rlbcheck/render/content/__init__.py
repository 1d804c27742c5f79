"""What a report, comparison, calculation or register says, in words and figures."""
