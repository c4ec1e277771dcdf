#import "common.typ": *
#let data = json(bytes(sys.inputs.data))
#let words = data.words
#show: document-frame.with(data, subtitle: words.key)

#let section(title) = block(sticky: true, above: 2em, text(size: 13pt, bold(title)))

#if data.student_id + data.name != "" { align(center, [#data.student_id #h(1em) #data.name]) }

#section(words.answers)
#table(
  columns: (14mm, 17mm, 1fr, 68mm),
  align: (center + horizon, center + horizon, left + horizon, left + horizon),
  table.header(..(words.number, words.marks, words.answer, words.band).map(bold)),
  ..for question in data.questions {
    for answer in question.answers {
      let shown = {
        prose(answer.text, width: 65mm)
        for option in answer.picked { hanging(bold(option.label), prose(option.text, width: 57mm), spacing: 0.85em) }
      }
      let cell = table.cell.with(inset: 8pt)
      (bold(answer.label), answer.marks)
      if answer.band == none { (cell(colspan: 2, shown),) } else { (cell(shown), text(size: 9pt, answer.band)) }
    }
  },
)

#section(words.solutions)
#for question in data.questions {
  block(sticky: true, width: 100%, above: 1.4em, stroke: (top: 0.4pt), inset: (top: 1em), {
    text(size: 12pt, bold(question.heading + h(1em) + question.title))
  })
  if question.idea != () { block(bold(words.idea) + h(1em) + prose(question.idea)) }
  for (index, step) in question.steps.enumerate(start: 1) {
    let title = bold(step.title) + if step.label != none { h(0.8em) + tag(step.label) }
    hanging([#index.], title, sticky: true, above: 1.6em)
    let body = block.with(width: 100%, inset: (left: indent))
    if step.why != () { body(sticky: true, prose(step.why)) }
    for each in step.stated {
      body(sticky: true, if each.label != () { prose(each.label) + [:] + h(1em) } + maths(each.maths, line-width))
    }
    if step.equation != () {
      body({
        set par(leading: 0.9em)
        for member in step.equation {
          // A member moves to the next line whole, and breaks only if it is longer than a line.
          let whole = maths(member, line-width)
          h(0.26em, weak: true)
          if not member.may_overflow { whole } else {
            context if measure(whole).width <= line-width { box(whole) } else { linebreak() + whole }
          }
        }
      })
    } else { body(prose(step.result)) }
    drawing(step.figure)
  }
}
