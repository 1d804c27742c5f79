"""What a rule may name, each with its unit and meaning."""
