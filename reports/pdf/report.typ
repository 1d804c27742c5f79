#import "common.typ": *
#let (report, drawings) = (data.report, data.drawings)
#show: sheet.with("Masonry compliance check", report.title)

#let texts(links) = links.map(link => link.text).join("; ")

#office-line(report.office)
#about(report.about)
#banner(report.overall.tone, text(size: 12pt)[#badge(report.overall) *#report.overall.sentence* #report.overall.tally])
#alerts(report.alerts)
#verdicts(report.sets.map(each => each.verdict))
#conditions(report.conditions)

#if report.worst.len() > 0 [
  = What matters most
  #rows((auto, 1fr), ..report.worst.map(rule => (
    badge(rule),
    [*#rule.title.* #small[#rule.source, #rule.citation] \ #if rule.where != "" [#rule.where: ]#rule.summary],
  )).flatten())
  #if report.more_failures > 0 [Other rules not met: #report.more_failures. See the findings.]
]

#if report.needs.len() > 0 [
  = Information still needed
  #list(..report.needs.slice(0, calc.min(6, report.needs.len())).map(need => need.question))
  The full list, of #report.needs.len(), is on page #context counter(page).at(<needed>).first().
]

#emph(small(report.disclaimer))
#pagebreak(weak: true)

#if drawings.plans.len() > 0 [
  = Plans
  #small(drawings.legend)
]
#for plan in drawings.plans {
  block(breakable: plan.key.len() > 8, {
    captioned(plan.drawing)
    set text(size: 8.5pt)
    rows((auto, 1fr, 1fr), ..plan.key.map(row => (badge(row), texts(row.marks), texts(row.rules))).flatten())
  })
}

#if drawings.elevations.len() > 0 [
  = Elevations of the walls at fault
  #block(sticky: true, small[
    Long dashes are junctions. An opening in short dashes has no sill in the file.
    #if drawings.elevations_left_out > 0 [#drawings.elevations_left_out more walls are marked on the plans only.]
  ])

  #set text(costs: (widow: 0%, orphan: 0%))
  #for drawing in drawings.elevations [#box(inset: (bottom: 4pt), width: calc.max(drawing.width, 50) * 1mm, text(size: 9pt, captioned(drawing))) ]
]

#let finding(group, worked) = {
  [#group.badge at #group.places: #group.statement]
  if group.marks.len() > 0 { small[ Drawn: #texts(group.marks).] }
  for waiver in group.waivers [\ #emph(waiver)]
  if worked { working(group.working) }
  parbreak()
}

#let rule-cell(rule) = {
  let unmet = rule.groups.filter(group => group.tone not in ("pass", "missing"))
  [*#rule.title.* #if unmet.len() == 0 { rule.summary } #small[#rule.id\; #rule.citation]]
  if unmet.len() > 0 {
    parbreak()
    for (index, group) in unmet.enumerate() { finding(group, index == 0) }
    if rule.mend != "" { par(strong(rule.mend)) }
    for remark in rule.remarks { par(small[*#remark.label.* #remark.text]) }
  }
}

= Findings
#small[The working is shown for the worst failure of each rule. For a rule that passes, the least margin is shown.]
#for each in report.sets.filter(each => each.rules.len() > 0) {
  heading(level: 2, [#each.verdict.title: #lower(each.verdict.badge)])
  set text(size: 9.5pt)
  set par(spacing: 0.65em)
  rows((17mm, 1fr), ..each.rules.map(rule => (badge(rule), rule-cell(rule))).flatten())
  if each.figures.len() > 0 {
    block(sticky: true)[*For information; no verdict rests on these*]
    pairs(each.figures)
  }
  if each.not_applicable.len() > 0 { small[*Not applicable to this building:* #each.not_applicable.join(", ").] }
}

#if report.needs.len() > 0 [
  = Information still needed, in full <needed>
  #enum(..report.needs.map(need => [#need.question #small[#need.field. #need.clauses.]]))
]

= What this result rests on
#basis(report.basis)
#signatures
#emph(small(report.disclaimer))
