// A letter from an office to an applicant.
#import "common.typ": data, faint, small
#let letter = data.letter
#let blank = box(width: 60mm, stroke: (bottom: 0.5pt + faint))

#set document(title: letter.subject + ": " + letter.building, date: none)
#set text(font: ("Libertinus Serif", "Noto Sans Ethiopic"), size: 10.5pt, ligatures: false)
#set par(leading: 0.55em, spacing: 0.95em)
#set page(
  paper: "a4", margin: (x: 24mm, top: 20mm, bottom: 22mm),
  footer: context small(grid(
    columns: (1fr, auto), gutter: 1em,
    [#letter.subject: #letter.building#if letter.reference != "" [ (#letter.reference)]],
    [Page #counter(page).display() of #counter(page).final().first()],
  )),
)
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): set text(size: 11.5pt)

#block(width: 100%, stroke: (bottom: 0.7pt), inset: (bottom: 7pt), grid(
  columns: (1fr, auto), gutter: 2em, align: bottom,
  if letter.office != "" { text(size: 13pt, strong(letter.office)) } else [Office: #blank],
  letter.date,
))

#heading(letter.subject)
Building: #strong(letter.building) \
Reference: #if letter.reference != "" { strong(letter.reference) } else { blank }

Dear applicant,

#for words in letter.opening { par(words) }
#for words in letter.warnings {
  block(width: 100%, fill: rgb("#fdeecd"), stroke: (left: 3pt + rgb("#7d4a00")), inset: 7pt)[*Take note.* #words]
}

#for section in letter.sections {
  heading(level: 2, section.title)
  if section.intro != "" { par(section.intro) }
  for (index, item) in section.items.enumerate() {
    let lines = (if item.lines.len() > 0 { strong(item.lead) } else { item.lead }, ..item.lines)
    if item.aside != "" { lines.push(small(item.aside)) }
    block(breakable: item.lines.len() > 8, grid(
      columns: (8mm, 1fr),
      if section.first_number > 0 [#(section.first_number + index).] else [•],
      lines.map(line => [#line]).join(linebreak()),
    ))
  }
}

#block(breakable: false, above: 16pt)[
  #letter.closing

  Yours faithfully,

  #v(14mm)
  #grid(
    columns: (1fr, 1fr, 1fr), column-gutter: 8mm, stroke: (top: 0.5pt + faint), inset: (top: 3pt),
    small[Signature], small[Name], small[Position],
  )
  #v(3mm)
  #text(size: 8pt, fill: faint, letter.small_print)
]
