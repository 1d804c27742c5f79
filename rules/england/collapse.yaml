definitions:
  occupancy:
    value: >-
      ("house" if use.dwellings == 1 or not use.flats else "flats") if use.kind == "dwelling"
      else "flats" if use.kind in ["hotel", "office"] else "hospital" if use.kind == "care_home" else use.kind
    meaning: The entry of Table 11 that the building is read under.
  largest_floor: {value: max(storey.floor_area for storey in building), label: largest floor area}

tables:
  consequence_class:
    clause: Table 11
    by: [occupancy, building.storeys, largest_floor]
    rows:
      - [house,        <= 4,  any,        Class 1]
      - [house,        5,     any,        Class 2a]
      - [annexe,       1,     any,        Class 1]
      - [agricultural, any,   any,        Class 1]
      - [flats,        <= 4,  any,        Class 2a]
      - [flats,        <= 15, any,        Class 2b]
      - [industrial,   <= 3,  any,        Class 2a]
      - [shop,         <= 3,  < 2000 m2,  Class 2a]
      - [shop,         <= 3,  any,        Class 3]
      - [shop,         <= 15, any,        Class 2b]
      - [school,       1,     any,        Class 2a]
      - [school,       <= 15, any,        Class 2b]
      - [assembly,     <= 2,  <= 2000 m2, Class 2a]
      - [assembly,     <= 2,  < 5000 m2,  Class 2b]
      - [hospital,     <= 3,  any,        Class 2b]
      - [car_park,     <= 6,  any,        Class 2b]
      - [any,          any,   any,        Class 3]

information:
  - {id: consequence-class, title: Consequence class, clause: Table 11, value: consequence_class}

rules:
  - id: disproportionate-collapse
    subject: Disproportionate collapse
    title: The design has the measures that its consequence class asks for
    clause: 5.1, Table 11
    level: required
    require: >-
      consequence_class == "Class 1" or declared.collapse_measure == "risk_assessment"
      or (consequence_class != "Class 3"
          and declared.collapse_measure in ["horizontal_and_vertical_ties", "notional_removal", "key_elements"])
      or (consequence_class == "Class 2a" and declared.collapse_measure in ["horizontal_ties", "anchorage"])
    unmet: The declared measure is not enough for the class.
    note: consequence_class
    topic: accidental-damage
    interpretation: >-
      A care home is read as a hospital and an annexe as a house. What Table 11 does not list is put in Class 3. A
      measure for a higher class serves a lower one.
    fix: >-
      Class 2a needs horizontal ties, or floors anchored to walls. Class 2b needs horizontal and vertical ties, notional
      removal or key elements. Class 3 needs a risk assessment.
    examples:
      - {given: {use.kind: dwelling, use.dwellings: 1, building.storeys: 4}, expect: pass}
      - {given: &flats {use.kind: dwelling, use.dwellings: 4, use.flats: true, building.storeys: 2, declared.collapse_measure: anchorage}, expect: pass}
      - {given: {<<: *flats, declared.collapse_measure: none}, expect: fail}
      - {given: {<<: *flats, building.storeys: 5}, expect: fail}
      - {given: {use.kind: hospital, building.storeys: 4, declared.collapse_measure: key_elements}, expect: fail}
