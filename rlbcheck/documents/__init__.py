"""Text files as trees of text with line numbers, and errors that point into them."""
