"""Checks a building against rule sets, with site values, waivers and resubmissions."""
