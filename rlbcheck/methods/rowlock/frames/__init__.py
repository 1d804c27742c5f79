"""Moment frames, for Rowlock Bond walls that have no shear panel."""
