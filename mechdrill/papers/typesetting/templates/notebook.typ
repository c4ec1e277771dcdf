#import "common.typ": *
#let data = json(bytes(sys.inputs.data))
#let words = data.words
#show: document-frame.with(data)

#let labelled(label, body) = hanging(aside(label), body, width: 22mm, spacing: 0.9em)

#if data.habits != () { block(width: 100%, stroke: 0.5pt, inset: 9pt, list(..data.habits)) }

#for (index, entry) in data.entries.enumerate(start: data.first) {
  block(sticky: true, width: 100%, above: 1.8em, stroke: (top: 0.4pt), inset: (top: 1em), {
    text(size: 12pt, bold([#index. #entry.title])) + h(1fr) + box(aside(entry.facts))
  })
  prose(entry.statement)
  drawing(entry.figure, unit: 0.55pt)
  for part in entry.parts {
    hanging([(#part.number)], prose(part.ask), sticky: true)
    pad(left: indent, {
      if part.options != () { list(..part.options.map(prose.with(width: 150mm))) }
      if part.tries == () { labelled(words.yours, words.blank) }
      for each in part.tries { labelled(words.yours, prose(each.text) + linebreak() + aside(each.remark)) }
      if part.key != none { labelled(words.right, prose(part.key, width: 135mm)) }
    })
  }
  // With no note, the box is room to write one.
  block(width: 100%, stroke: 0.4pt + grey, inset: 8pt, breakable: entry.note != (), {
    labelled(words.note, if entry.note == () { v(8mm) } else { entry.note.map(line => [#line]).join(linebreak()) })
  })
}
