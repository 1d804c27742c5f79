# Approved Document A, 2C18. A gable counts to half its height.
worked:
  - {name: attic_wall_height, given: {building.attic_height: 3 m, building.attic_is_walled: true}, is: 3 m}
  - {name: attic_wall_height, given: {building.attic_height: 3 m, building.attic_is_walled: false}, is: 1.5 m}
