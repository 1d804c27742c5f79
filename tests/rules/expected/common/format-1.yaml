constants:
  # Blueprint for Row Lock Bond Construction: Structural principles: section 04 (2no. bars) and D.1.2.
  most_pocket_bars: 2
  manual_one_storey_panel: 1000 mm
  manual_two_storey_panel: 1600 mm
  manual_three_storey_panel: 2200 mm
  # EN 1998-1:2004, as adopted in TCVN 9386-1:2025, 4.3.3.2.2(3).
  period_exponent: 3 / 4
  # Nega, Design & Cost Comparison of Reinforced Masonry and Reinforced Concrete Building Structures, 4.2.1, Table 6.
  response_exponent: 2 / 3
