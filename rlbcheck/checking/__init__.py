"""Checks a building against rule sets, with site values, waivers, comparisons and resubmissions."""
