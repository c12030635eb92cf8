// The Train Signal Register on A4 landscape. The data is a list of `Book` from book.py, all in one language.
#let books = json(bytes(sys.inputs.books))
#let words = books.first().words

#let blue = rgb("#1b3f94")
#let red = rgb("#b3261e")
#let grey = rgb("#474d57")
#let ruling = 0.4pt + rgb("#7f8b99")
#let frame = 0.9pt + black

#let page-width = 273mm
#let number-width = 9mm
#let padding = 1.4mm
#let line-height = 9mm
#let shares = (date: 23, description: 26, direction: 15, pn: 17, remarks: 53, initials: 16)
#let column-widths(register) = {
  let parts = register.headings.keys().map(column => shares.at(column, default: 19))
  parts.map(part => (page-width - number-width) * part / parts.sum())
}

#let scripts = (
  "Devanagari", "Bengali", "Gurmukhi", "Gujarati", "Oriya", "Tamil", "Telugu", "Kannada", "Malayalam",
  "Ol Chiki", "Meetei Mayek",
)
#set text(
  font: ("Noto Sans", ..scripts.map(script => "Noto Sans " + script), "Noto Naskh Arabic"),
  size: 9pt,
  lang: books.first().language.split("-").first(),
)
#set document(title: sys.inputs.title)

// Stands in for the colour on a black-and-white printer.
#let red-mark = box(
  stroke: 0.5pt + red, inset: 1pt, baseline: 0.5pt, text(5.5pt, red, weight: "bold", words.mark),
)
#let struck(body) = strike(stroke: 0.45pt, extent: 1pt, body)

// Typst lets a word wider than its cell run over the next. Shrink it a little, or else let it break.
#let fitted(string, width) = {
  let fit(word) = if word.len() < 4 { word } else {
    context {
      let over = measure(word).width / width
      if over <= 1 { word } else if over < 1.4 { text(0.98em / over, word) } else {
        word.clusters().join("\u{200b}")
      }
    }
  }
  string.split(" ").map(fit).join(" ")
}

#let writing(it, width) = block(spacing: 2.2mm, {
  set text(fill: if it.red { red } else { blue })
  let body = fitted(it.text, width)
  if it.struck { struck(body) } else { body }
  if it.initials != "" { [ ] + text(7pt, fitted("(" + it.initials + ")", width)) }
  if it.red { [ ] + red-mark }
})

#let row(it, widths) = {
  let cell = table.cell.with(breakable: it.long, align: if it.long { top } else { horizon })
  let number = align(center, text(7pt, grey, {
    str(it.number)
    if it.by_staff { linebreak() + text(6pt, weight: "bold", words.staff) }
  }))
  (cell(inset: (x: 0pt, y: if it.by_staff { 2mm } else { (line-height - 5pt) / 2 }), number),)
  if it.kind == "rule" {
    let rule = line(length: 100%, stroke: 1.4pt + if it.red { red } else { blue })
    let marked = grid(columns: (1fr, auto), gutter: 1mm, rule, red-mark)
    (cell(colspan: widths.len(), if it.red { marked } else { rule }),)
  }
  let at = 0
  for each in it.cells {
    let width = widths.slice(at, count: each.span).sum() - 2 * padding
    // A note is written across the columns, as far as the initials.
    let open = if it.kind == "note" and 0 < at and at < widths.len() - 1 { (stroke: (left: none)) }
    (cell(colspan: each.span, ..open, each.writings.map(w => writing(w, width)).join()),)
    at += each.span
  }
}

#let masthead(book, register) = {
  let spaces = (54mm, 54mm, 75mm, 23mm)
  let particular((it, width)) = {
    block(below: 2.4mm, text(7pt, grey, it.label))
    text(if it.value.len() > 120 { 8pt } else { 10.5pt }, fitted(it.value, width))
  }
  grid(
    columns: (1fr, ..spaces),
    column-gutter: 3mm,
    pad(top: 2.6mm, text(13pt, weight: "bold", book.words.title)),
    ..register.particulars.zip(spaces).map(particular),
  )
}

#let heading-cell(label, width) = table.cell(
  align: center + horizon,
  fill: luma(240),
  stroke: (y: frame),
  text(7.5pt, weight: "bold", fitted(label, width - 2 * padding)),
)

#let paper(it) = {
  let ink = (red: red, blue: blue).at(it.ink, default: black)
  set text(fill: ink)
  block(width: 100%, stroke: 0.9pt + ink, inset: 3.5mm, breakable: false, {
    align(center, strong(upper(it.title)) + if it.ink == "red" { [ ] + red-mark })
    block(above: 2mm, below: 2mm, line(length: 100%, stroke: 0.4pt + ink))
    align(right, text(7.5pt, it.stamp))
    let figure(words) = underline(offset: 2pt, stroke: (dash: "dotted"), text(blue, weight: "bold", words))
    par(leading: 0.9em, it.parts.map(part => if part.written { figure(fitted(part.text, 75mm)) } else { part.text }).join())
    if it.signature != "" {
      align(right, block(above: 7mm, width: 35mm, stroke: (top: 0.4pt + ink), inset: (top: 1.5mm), align(center, text(7.5pt, it.signature))))
    }
  })
}

#let papers(book) = {
  let (station, _, master, ..) = book.registers.first().particulars
  pagebreak(weak: true)
  block(below: 5mm, text(13pt, weight: "bold", words.papers) + h(6mm) + station.value + h(6mm) + fitted(master.value, 150mm))
  if book.failures != none {
    let (title, headings, rows) = book.failures
    let width = page-width / headings.len()
    block(below: 2mm, strong(title))
    block(below: 6mm, table(
      columns: (width,) * headings.len(),
      table.header(..headings.map(label => heading-cell(label, width))),
      ..rows.flatten().map(figure => text(blue, fitted(figure, width - 2 * padding))),
    ))
  }
  grid(columns: (1fr,) * 3, gutter: 5mm, ..book.papers.map(paper))
}

#for book in books {
  set page(
    paper: "a4",
    flipped: true,
    margin: (x: 12mm, top: 13mm, bottom: 22mm),
    footer-descent: 3.5mm,
    footer: context {
      set text(7.5pt, grey)
      let folio = words.page.replace("{page}", str(here().page()))
      grid(
        columns: (1fr, auto),
        align: (left, right),
        row-gutter: 2.6mm,
        [#red-mark #words.red #h(5mm) #struck(words.struck): #words.corrected], book.words.run,
        [#strong(words.notice) #book.words.edition], folio.replace("{pages}", str(counter(page).final().first())),
      )
    },
  )
  set table(stroke: ruling, inset: (x: padding, y: 2.2mm))

  for register in book.registers {
    let widths = column-widths(register)
    let columns = (number-width, ..widths)
    pagebreak(weak: true)
    // A bookmark for each register of a batch.
    if books.len() > 1 { place(hide(heading(register.particulars.at(2).value + " · " + book.words.run))) }
    block(below: 0pt, table(
      columns: columns,
      table.header(
        table.cell(colspan: columns.len(), stroke: none, inset: (x: 0pt, top: 0pt, bottom: 4mm), masthead(book, register)),
        ..(words.line, ..register.headings.values()).zip(columns).map(pair => heading-cell(..pair)),
      ),
      ..register.lines.map(it => row(it, widths)).flatten(),
    ))
    // Rule the rest of the page.
    block(above: 0pt, height: 1fr, layout(room => {
      let count = calc.floor(room.height / line-height)
      // Lines, since empty cells would take most of a large batch's time and memory.
      if count > 0 {
        pdf.artifact({
          for n in range(count + 1) { place(dy: n * line-height, line(length: page-width, stroke: ruling)) }
          for n in range(columns.len() + 1) {
            place(dx: columns.slice(0, n).sum(default: 0pt), line(end: (0pt, count * line-height), stroke: ruling))
          }
        })
      }
    }))
  }
  if book.papers.len() > 0 or book.failures != none { papers(book) }
}
