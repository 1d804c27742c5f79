# Approved Document A, 2004 edition with 2013 amendments.
constants:
  # Diagram 9
  highest_storey_in_condition_a: 2.7 m
  storeys_needing_timber_roof: 2
  storeys_needing_condition_b: 3  # Unconfirmed: the transcription loses the diagram's hatching.
  # 2C22: designation (iii), class M4
  least_mortar_strength: 4 N/mm2
  designated_strength: [[iv, none], [any, 4 N/mm2]]
  # Tables 6 and 7. Group 1 has up to 25 % of voids, or 20 % in frogged bricks; we take 20 % for every brick.
  strength_in_condition:
    - [clay, brick, <= 20 %, 6 N/mm2, 9 N/mm2, 18 N/mm2]
    - [clay, brick, <= 55 %, 9 N/mm2, 13 N/mm2, 25 N/mm2]
    - [clay, block, <= 25 %, 5 N/mm2, 7.5 N/mm2, 15 N/mm2]
    - [clay, block, <= 55 %, 8 N/mm2, 11 N/mm2, 21 N/mm2]
    - [aggregate, brick, any, 6 N/mm2, 9 N/mm2, 18 N/mm2]
    - [aggregate, block, any, 2.9 N/mm2, 7.3 N/mm2, 7.3 N/mm2]
    - [aerated_concrete, block, any, 2.9 N/mm2, 7.3 N/mm2, 7.3 N/mm2]

# Class M4, of 2C22.
mends: [[4 N/mm2]]
