"""Speed, as ratios that are taken in one run."""
