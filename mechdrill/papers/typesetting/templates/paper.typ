#import "common.typ": *
#let data = json(bytes(sys.inputs.data))
#let words = data.words
#show: document-frame.with(data)

#let blank(width) = box(width: width, height: 6mm, outset: (bottom: 3pt), stroke: (bottom: 0.5pt))

#let answer-space(part) = {
  let note = aside(prose(part.note))
  if part.plot != none {
    block(sticky: true, [#tag(part.label) #h(0.5em) #note])
    drawing(part.plot, unit: 0.8pt, sticky: part.points != ())
    block(breakable: false, for point in part.points {
      block(spacing: 0.7em, [#prose(point) #h(0.5em) #box[( #blank(22mm) , #blank(22mm) )]])
    })
  } else if part.lines > 0 {
    block(breakable: false, {
      tag(part.label) + h(0.8em) + blank(1fr)
      for _ in range(part.lines - 1) { block(above: 3mm, blank(100%)) }
    })
  } else {
    block({
      tag(part.label) + h(0.8em)
      if part.symbol != none { maths(part.symbol, line-width) + h(0.4em) }
      range(part.blanks).map(_ => blank(part.blank_mm * 1mm)).join([#h(2mm) ])
      [ #h(0.5em) #box(note)]
    })
  }
}

#table(
  columns: (auto, 3fr, auto, 3fr, auto, 1.3fr),
  align: horizon,
  inset: (x: 7pt, y: 10pt),
  bold(words.student_id), data.student_id, bold(words.name), data.name, bold(words.score), none,
)
#block(above: 0.9em, text(size: 9.5pt, words.notice))

#for question in data.questions {
  block(sticky: true, width: 100%, above: 1.6em, stroke: (top: 0.4pt), inset: (top: 1em), {
    text(size: 12pt, bold(question.heading)) + question.marks
  })
  block(sticky: true, width: 100%, prose(question.statement))
  drawing(question.figure)
  for part in question.parts {
    hanging([(#part.number)], prose(part.ask) + box(part.marks.replace(" ", "\u{a0}")), sticky: true, above: 1.7em, below: 0.9em)
    for option in part.options {
      block(sticky: true, spacing: 0.9em, inset: (left: indent), {
        hanging(option.label, prose(option.text, width: line-width - indent))
      })
    }
    block(width: 100%, above: 0.9em, inset: (left: indent), answer-space(part))
  }
  if question.working_mm > 0 {
    // Only the first part of the room may start a new page; the rest ends with the page.
    block(breakable: false, height: 30mm, above: 1.6em, aside(question.working))
    v((question.working_mm - 30) * 1mm, weak: true)
  }
}
#place(bottom + center, dy: 4mm, aside[— #words.end —])
