# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  # 4.2.5
  importance_factor: [[I, 0.8], [II, 1.0], [III, 1.2], [IV, 1.4]]
  # Tables 3.2 and 3.3
  soil_factor:
    - [A, any, 1.0]
    - [B, 1, 1.2]
    - [B, 2, 1.35]
    - [C, 1, 1.15]
    - [C, 2, 1.5]
    - [D, 1, 1.35]
    - [D, 2, 1.8]
    - [E, 1, 1.4]
    - [E, 2, 1.6]
