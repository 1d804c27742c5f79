# EN 1998-1:2004, as adopted in TCVN 9386-1:2025: the greatest hef/tef of Table 9.2.
constants:
  greatest_secondary_slenderness: 15
