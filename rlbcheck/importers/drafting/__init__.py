"""The step that every importer shares: from walls as they were found to a draft of a building file."""
