// A record of assessment on A4. The data is `contents` from record_pdf.py.
#let record = json(bytes(sys.inputs.record))
#let words = record.words
#let green = rgb("#17312b")
#let grey = rgb("#474d57")

#let scripts = (
  "Devanagari", "Bengali", "Gurmukhi", "Gujarati", "Oriya", "Tamil", "Telugu", "Kannada", "Malayalam",
  "Ol Chiki", "Meetei Mayek",
)
#set text(
  font: ("Noto Sans", ..scripts.map(script => "Noto Sans " + script), "Noto Naskh Arabic"),
  size: 9pt,
  lang: record.language.split("-").first(),
)
#set document(title: words.title + " – " + record.who)
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 20mm, bottom: 22mm),
  header: context if here().page() > 1 { text(8pt, grey, words.title + " · " + record.who) },
  footer: context {
    set text(7.5pt, grey)
    let folio = words.page.replace("{page}", str(here().page()))
    strong(words.notice) + h(1fr) + folio.replace("{pages}", str(counter(page).final().first()))
  },
)
#show heading: set text(11.5pt, green)
#show heading: set block(above: 8mm, below: 3mm)
// A word too long for its column may break anywhere.
#show regex("\\S{25,}"): it => it.text.clusters().join("\u{200b}")

// What follows a cell's first line is small print.
#let entry(string) = {
  let (first, ..rest) = string.split("\n")
  first
  for more in rest.filter(more => more != "") { linebreak() + text(7.5pt, grey, more) }
}
#let ruled(rows, columns, figures: ()) = table(
  columns: columns,
  align: (x, y) => if x in figures { right } else { left },
  inset: (x: 1.8mm, y: 2mm),
  stroke: (x: none, y: 0.4pt + rgb("#7f8b99")),
  table.header(..rows.first().map(head => table.cell(fill: luma(238), text(7.5pt, weight: "bold", head)))),
  ..rows.slice(1).flatten().map(each => table.cell(breakable: false, entry(each))),
)

#text(20pt, green, weight: "bold", words.title)
#block(above: 3.5mm, below: 4mm, text(10pt, grey, words.subject))
#line(length: 100%, stroke: 1.5pt + rgb("#c9a24a"))
#grid(
  columns: (1fr,) * 3,
  gutter: 4.5mm,
  ..record.particulars.map(((label, value)) => text(7.5pt, grey, label) + linebreak() + text(11pt, value)),
)

#if record.attempts.len() == 1 { block(above: 10mm, words.none) } else {
  heading(words.summary)
  ruled(record.summary, (1fr, auto, auto, auto, 50mm), figures: (1, 2, 3))
  heading(words.attempts)
  ruled(record.attempts, (auto, 1fr, auto, auto, auto, auto, 35mm), figures: (3, 4, 5))
  text(7.5pt, grey, words.key)
}
#if record.notes.len() > 1 {
  heading(words.notes)
  ruled(record.notes, (auto, 1fr, auto))
}

#block(above: 20mm, breakable: false, grid(
  columns: (2fr, 1fr),
  column-gutter: 15mm,
  inset: (top: 2mm),
  stroke: (top: 0.5pt),
  text(7.5pt, grey, words.signature), text(7.5pt, grey, words.date),
))
