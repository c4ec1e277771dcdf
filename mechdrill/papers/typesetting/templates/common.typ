// What papers and keys share. Data is only ever shown; the one exception is maths that maths.py has rebuilt.
#let serif = ("New Computer Modern", "Noto Serif TC", "Noto Serif SC", "Libertinus Serif", "New Computer Modern Math")
#let sans = ("Noto Sans TC", "Noto Sans SC", ..serif)
#let indent = 8mm
#let line-width = 170mm - indent
#let grey = luma(90)

// The Chinese fonts have no bold, so the sans face stands out in its place.
#let bold(body) = text(font: (serif.first(), ..sans), weight: "bold", body)
#let aside(body) = text(size: 9pt, fill: grey, body)
#let tag(label) = box(stroke: 0.6pt, inset: (x: 4pt), outset: (y: 3pt), bold(label))

#let maths(node, width) = {
  if node.pieces == none { return node.latex }
  for code in node.pieces {
    let body = eval(code, mode: "math")
    if node.display {
      // Typst lets inline maths reach into the leading, which crowds tall fractions.
      body = { set par(leading: 0pt); $display(#body)$ }
    }
    if not node.may_overflow { box(body) } else {
      context {
        let natural = measure(body).width
        box(if natural > width { text(size: 0.98em * (width / natural), body) } else { body })
      }
    }
  }
}

#let prose(nodes, width: line-width) = for node in nodes {
  if type(node) == str { node } else if node.tag == "maths" { maths(node, width) } else {
    let inner(of, by: 0mm) = prose(of.body, width: calc.max(width - by, 20mm))
    let kind = node.tag
    if kind == "table" {
      let rows = node.body.map(group => group.body).flatten()
      let sides = (left: left, center: center, right: right)
      let cell(each) = table.cell(align: sides.at(each.at("align", default: "center")) + horizon, inner(each))
      align(center, table(
        columns: rows.first().body.len(),
        table.header(..rows.first().body.map(cell)),
        ..rows.slice(1).map(row => row.body.map(cell)).flatten(),
      ))
    } else if kind == "ul" { list(..node.body.map(inner.with(by: indent))) }
    else if kind == "ol" { enum(start: node.start, ..node.body.map(inner.with(by: indent))) }
    else if kind == "blockquote" { pad(left: indent, inner(node, by: indent)) }
    else if kind == "equation" { block(width: 100%, align(center, inner(node))) }
    else if kind in ("p", "pre", "picked") { block(width: 100%, inner(node)) }
    else if kind == "strong" { bold(inner(node)) }
    else if kind == "em" { emph(inner(node)) }
    else if kind == "code" { text(font: ("DejaVu Sans Mono", ..sans), size: 0.85em, inner(node)) }
    else if kind == "br" { linebreak() }
    else if kind == "hr" { line(length: 100%, stroke: 0.4pt) }
    else if kind.starts-with("h") { block(sticky: true, bold(inner(node))) }
    else { inner(node) }
  }
}

// At the usual `unit`, a figure's labels are the size of the text.
#let drawing(figure, unit: 0.68pt, sticky: false) = if figure != none {
  let unit = calc.min(unit, line-width / figure.width, 180mm / figure.height)
  let picture = image(bytes(figure.svg), format: "svg", width: unit * figure.width)
  block(width: 100%, breakable: false, sticky: sticky, align(center, picture))
}

#let hanging(label, body, width: indent, ..options) = block(width: 100%, inset: (left: width), ..options, {
  box(width: 0pt, move(dx: -width, box(width: width, label)))
  body
})

#let document-frame(data, subtitle: none, body) = {
  let words = data.words
  set document(title: data.title)
  set text(font: serif, size: 10.5pt, lang: data.language, region: if data.language == "zh" { "TW" })
  set par(leading: 0.85em, spacing: 1.1em)
  set table(stroke: 0.5pt, inset: (x: 7pt, y: 6pt))
  show math.equation: set text(font: (serif.last(), ..serif))
  set page(paper: "a4", margin: (x: 20mm, top: 18mm, bottom: 22mm), footer: context {
    set text(size: 9pt)
    let numbers = words.page.replace("{page}", str(here().page()))
    grid(
      columns: (1fr, auto, 1fr),
      column-gutter: 1em,
      align: (left, center, right),
      if data.code != none [#words.code #data.code],
      numbers.replace("{pages}", str(counter(page).final().first())),
      if subtitle == none { data.student_id } else { subtitle },
    )
  })
  align(center, {
    block(text(size: 17pt, bold(data.title)))
    if subtitle != none { block(text(size: 13pt, bold(subtitle))) }
    let code = if data.code == none { () } else { ([#words.code#if data.language == "zh" [：] else [: ]#data.code],) }
    block(above: 1.4em, (..data.facts, ..code).join(h(2.5em)))
  })
  body
}
