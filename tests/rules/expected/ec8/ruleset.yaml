# EN 1998-1:2004, as adopted in TCVN 9386-1:2025, 3.2.1(4).
constants:
  low_seismicity_limit: 0.08 g
