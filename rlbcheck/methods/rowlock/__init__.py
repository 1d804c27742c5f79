"""The Rowlock Bond manual's calculations."""
