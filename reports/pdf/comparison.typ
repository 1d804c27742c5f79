#import "common.typ": *
#let comparison = data.comparison
#let answer = comparison.answer
#show: sheet.with("Codes compared on " + comparison.date, comparison.title)

#let labelled(width, items) = if items.len() > 0 {
  set text(size: 9pt)
  block(above: 4pt, table(
    columns: (width, 1fr), stroke: (top: hairline, rest: none), inset: (left: 0pt, right: 6pt, y: 2.8pt),
    ..items.map(row => (text(fill: faint, row.label), row.text)).flatten(),
  ))
}

#let codes = {
  let amounts = answer.amount_headings.len()
  let headings = ("Code", "As drawn") + if amounts > 0 { ("Once mended",) + answer.amount_headings }
  set table(align: (column, _) => if column > 2 { right } else { left })
  rows(
    (auto,) + (1fr,) * (headings.len() - 2) + (if amounts > 3 { auto } else { 1fr },),
    table.header(..headings.map(small)),
    ..answer.codes.map(code => (strong(code.verdict.title), badge(code.verdict)) + if code.mended != none {
      (badge(code.mended),) + code.amounts
    } else if amounts > 0 {
      ([],) * (amounts + 1)
    }).flatten(),
  )
}

#office-line(comparison.office)
#if answer.codes.len() > 0 {
  text(size: 11pt, answer.headline)
  codes
  par(small(answer.quantity_notes.join(" ")))
}
#alerts(comparison.alerts)
#conditions(comparison.conditions)

#let unmet = answer.codes.filter(code => code.outcome != "")
#if unmet.len() > 0 [= What it would take to meet each code]
#for code in unmet {
  block(sticky: code.brief.len() > 0)[#strong(code.verdict.title + ".") #code.outcome]
  labelled(12%, code.brief)
}
#if answer.strictest.len() > 0 or answer.not_ranked != "" {
  [= Where each code is strictest]
  labelled(22%, answer.strictest)
  par(small(answer.not_ranked))
}
#for section in answer.figures {
  heading(section.title)
  labelled(22%, section.rows)
}
#par(emph(small(comparison.disclaimer)))

#if answer.codes.len() > 0 { pagebreak(weak: true) }
#let detailed = answer.codes.filter(code => code.detail.len() > 0)
#if detailed.len() > 0 [= Every mend, and what is left]
#for code in detailed {
  heading(level: 2, code.verdict.title)
  labelled(12%, code.detail)
}

= Limits by topic
#small(comparison.legend)

// Each row comes with its name: the code's, or the topic's where the table is of one code.
#let limits(named-rows) = {
  set text(size: 9pt)
  set table(align: horizon)
  rows((1.6fr, 1fr, 64mm, 1fr), ..named-rows.map(((name, row)) => {
    let limit = [#row.limit #if row.is_strictest [*strictest*]]
    (
      [#name #small[#row.clause#if row.measures != "" [: #row.measures]]],
      if row.bar == none { table.cell(colspan: 2, limit) } else { (limit, pad(y: -3pt, picture(row.bar))) },
      [#if row.badge != "" { badge(row) } #row.value],
    )
  }).flatten())
}

#for topic in comparison.topics.filter(topic => topic.only_in == "") {
  block(breakable: false, {
    heading(level: 2, [#topic.title #text(weight: "regular", small(topic.remark))])
    limits(topic.rows.map(row => (row.code, row)))
  })
}
#for code in comparison.topics.map(topic => topic.only_in).dedup().filter(code => code != "") {
  heading(level: 2)[Only in #code]
  let own = comparison.topics.filter(topic => topic.only_in == code)
  limits(own.map(topic => topic.rows.map(row => (topic.title, row))).join())
}

= What this rests on
#basis(comparison.basis)
