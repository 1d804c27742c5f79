"""One model of the structure for every rule set and method: support, restraint, loads and defects."""
