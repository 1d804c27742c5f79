// Builds maths from the tree of rlbcheck.render.maths.tree. Its text is set as text, and is never evaluated.

#let implied-times = "\u{2062}"
#let relations = ("=", "<", ">", "≤", "≥")

// Words are boxed, so that the maths font does not replace the letters of a name.
#let words(value) = box(text(
  font: ("Libertinus Serif", "Noto Sans Ethiopic"), size: 1.06em, top-edge: "cap-height", bottom-edge: "baseline", value,
))

// The parts of a fraction keep their full size, but for those in an exponent.
#let build(node, is-raised: false) = {
  let (kind, value, parts) = node
  let built = parts.enumerate().map(((index, part)) => build(part, is-raised: is-raised or (kind, index) == ("power", 1)))
  if kind == "row" { built.join() }
  else if kind == "fraction" { math.frac(..built.map(part => if is-raised { part } else { math.display(part) })) }
  else if kind == "subscript" { math.attach(built.at(0), br: built.at(1)) }
  else if kind == "power" { math.attach(built.at(0), tr: built.at(1)) }
  else if kind == "root" { math.sqrt(built.at(0)) }
  else if kind == "brackets" { math.lr([#symbol(value.first())] + built.at(0) + [#symbol(value.last())]) }
  else if kind == "fence" { math.stretch([#symbol(value)], size: 2.3em) }
  else if kind == "letter" { math.italic([#symbol(value)]) }
  else if kind == "number" { math.upright(value) }
  else if kind == "unit" { h(0.2em) + words(value) }
  else if kind == "words" { words(value) }
  else if value == implied-times { h(0.17em) }
  else if value == "∑" { math.class("normal", math.inline(math.sum)) + h(0.15em) }
  else {
    // The spaces are our own, since an operator at the start of a piece would be taken for a sign.
    let gap = if kind == "mark" { 0em } else if value in relations { 0.3em } else { 0.22em }
    h(gap) + math.class("normal", [#symbol(value)]) + h(if value == "," { 0.3em } else { gap })
  }
}

#let formula(node) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  // It is not boxed, as Typst 0.14 would stand the box on its lowest point.
  math.equation(math.display(build(node)))
}

// A line may break between any two pieces. One that is wider than the line even so is made smaller.
#let fitted(node, room) = {
  let piece = formula(node)
  let width = measure(piece).width
  if width > room { box(scale(room / width * 100%, reflow: true, box(width: width, piece))) } else { piece }
}

#let flowed(pieces, room) = pieces.map(piece => fitted(piece, room)).join(sym.zws)
