"""Rule sets, and holding elements against them. It knows no masonry."""
