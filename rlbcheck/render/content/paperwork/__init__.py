"""The words of letters, resubmissions and waivers."""
