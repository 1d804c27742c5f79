# EN 1998-1:2004, as adopted in TCVN 9386-1:2025, 4.2.3.2(6).
constants:
  eccentricity_share: 0.30
