# Our own figure. Blueprint for Row Lock Bond Construction: Structural principles gives no tolerance.
constants:
  outline_tolerance: 50 mm
