# Approved Document A, 2004 edition with 2013 amendments, Table 11.
constants:
  consequence_class:
    - [house, <= 4, any, Class 1]
    - [house, 5, any, Class 2a]
    - [annexe, 1, any, Class 1]  # Our reading: the table does not list annexes.
    - [agricultural, any, any, Class 1]
    - [flats, <= 4, any, Class 2a]
    - [flats, <= 15, any, Class 2b]
    - [industrial, <= 3, any, Class 2a]
    - [shop, <= 3, < 2000 m2, Class 2a]
    - [shop, <= 3, any, Class 3]  # Our reading: beyond the limits of Class 2a, and too low for 2b.
    - [shop, <= 15, any, Class 2b]
    - [school, 1, any, Class 2a]
    - [school, <= 15, any, Class 2b]
    - [assembly, <= 2, <= 2000 m2, Class 2a]
    - [assembly, <= 2, < 5000 m2, Class 2b]  # The two storeys are our reading: Class 2b gives only the area.
    - [hospital, <= 3, any, Class 2b]
    - [car_park, <= 6, any, Class 2b]
    - [any, any, any, Class 3]
