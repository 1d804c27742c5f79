"""What a comparison of codes says: its answer, and then its limits by topic."""
