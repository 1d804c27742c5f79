"""Finds the smallest change that mends a failure, and verifies it on a copy."""
