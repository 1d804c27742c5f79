#import "common.typ": *
#let calculation = data.sheet
#show: sheet.with("Calculation sheet", calculation.title)

#office-line(calculation.office)
#about(calculation.about)
#alerts(calculation.alerts)
#verdicts(calculation.sets.map(each => each.verdict))
#conditions(calculation.conditions)
#small(calculation.how_to_read)

#let step-cells(step) = (
  strong(step.symbol),
  [#step.meaning#for part in (step.formula, step.numbers).filter(part => part != "") [\ \= #part]],
  strong(step.result),
  small(step.source),
)

#for each in calculation.sets {
  if each.figures.len() + each.outcomes.len() > 0 {
    heading[#each.verdict.title: results]
    pairs(each.figures)
    set text(size: 9.5pt)
    rows((17mm, 1fr), ..each.outcomes.map(outcome => (
      badge(outcome),
      [*#outcome.title.* #outcome.summary #small[#outcome.id\; #outcome.citation] #working(outcome.working)],
    )).flatten())
  }
  for chapter in each.chapters {
    heading(chapter.title)
    if chapter.reason != "" { banner("refer", chapter.reason) }
    for section in chapter.sections {
      heading(level: 2, section.title)
      set text(size: 9pt)
      set table.cell(breakable: false)
      if section.same_for.len() > 0 { block(sticky: true, small[The same for: #section.same_for.join("; ").]) }
      rows((24mm, 1fr, 23mm, 27mm), ..section.steps.map(step-cells).flatten())
      for remark in section.remarks { par(remark) }
      for drawing in section.drawings { captioned(drawing) }
    }
  }
}

= What this rests on
#basis(calculation.basis)
#signatures
#emph(small(calculation.disclaimer))
