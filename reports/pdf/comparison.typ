#import "common.typ": *
#let comparison = data.comparison
#show: sheet.with("Codes compared", comparison.title)

#office-line(comparison.office)
#alerts(comparison.alerts)
#if comparison.verdicts.len() > 0 { verdicts(comparison.verdicts) }
#conditions(comparison.conditions)
#basis(comparison.figures)
#small(comparison.legend)

#for topic in comparison.topics {
  block(breakable: false, {
    heading(level: 2, [#topic.title #text(weight: "regular", small(topic.remark))])
    set text(size: 9pt)
    set table(align: horizon)
    rows((1.6fr, 1fr, 64mm, 1fr), ..topic.rows.map(row => (
      [#row.code #small[#row.clause#if row.measures != "" [: #row.measures]]],
      [#row.limit #if row.is_strictest [*strictest*]],
      if row.bar != none { pad(y: -3pt, picture(row.bar)) } else [],
      [#if row.badge != "" { badge(row) } #row.value],
    )).flatten())
  })
}

#emph(small(comparison.disclaimer))
= What this rests on
#basis(comparison.basis)
