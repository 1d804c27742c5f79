"""Which findings an office's waivers accept, and why one does not apply."""

from rlbcheck.checking.waivers.applying import WaiverUse, apply_waivers

__all__ = ["WaiverUse", "apply_waivers"]
