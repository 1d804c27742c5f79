"""Finds the smallest change that mends a failure, and proves it on a copy."""
