parameters:
  return_period_factor:
    value: 2
    clause: Not in the source
    meaning: How far a PGA for 475 years may exceed the bedrock ratio of the next zone up, which is for 100 years.

tables:
  next_zone_ratio:
    label: bedrock ratio of the next zone up
    clause: Table 1.1, second-hand
    meaning: Beyond zone 4, the highest figure given for ES EN 1998:2015.
    by: [site.ebcs_zone]
    rows: [[1, 0.05], [2, 0.07], [3, 0.10], [4, 0.20]]

rules:
  - id: zone
    subject: Ground acceleration for the zone
    title: The seismic zone agrees with the site's acceleration
    clause: Table 1.1
    level: input
    value: site.pga
    at_most: return_period_factor * next_zone_ratio * 1 g
    statement: "{value}; the zone can have at most {limit}"
    interpretation: >-
      The zones were drawn for a return period of 100 years, and a PGA is usually for 475. So only a PGA of over twice
      the next zone's acceleration is taken to deny the zone.
    fix: Correct the site's EBCS zone or its PGA.
    examples:
      - {given: {site.ebcs_zone: 2, site.pga: 0.14 g}, expect: pass}
      - {given: {site.ebcs_zone: 1, site.pga: 0.11 g}, expect: fail}
      - {given: {site.ebcs_zone: 3, site.pga: 0.21 g}, expect: fail}
      - {given: {site.ebcs_zone: 4, site.pga: 0.5 g}, expect: fail}

  - id: ground
    subject: Ground type
    title: The ground is not one that needs a special study
    clause: EN 1998-1 Table 3.1
    level: route
    when: is_given(site.ground_type)
    require: site.ground_type not in ["S1", "S2"]
    unmet: The ground is of type S1 or S2.
    fix: Have an engineer study the ground.
    examples:
      - {given: {site.ground_type: E}, expect: pass}
      - {given: {site.ground_type: S2}, expect: fail}
