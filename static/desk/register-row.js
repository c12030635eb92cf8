// One line of the register. Its fields are made once, so no push disturbs what is being typed.
import { make, word } from "./page.js";

function hidden(text) {
  const span = make("span", {}, ` (${text})`);
  span.className = "visually-hidden";
  return span;
}

function drawEntry({ column, text, ink, struck, initials }, label, notes, strikable) {
  const shown = column === "note" ? (notes.getElementById(text)?.textContent ?? text) : text;
  const entry = make(struck ? "s" : strikable ? "button" : "span", { ink, entry: column }, make("bdi", {}, shown));
  if (initials) entry.append(make("sup", {}, initials));
  if (ink === "red") entry.append(hidden(word("red")));
  if (struck) entry.append(hidden(word("struck")));
  else if (strikable) {
    Object.assign(entry, { type: "button", ariaPressed: "false", title: label });
    entry.dataset.control = `entry ${column}`;
  }
  return entry;
}

export function createRow(template, number, notes) {
  const element = template.content.firstElementChild.cloneNode(true);
  element.dataset.row = number;
  const cells = [...element.cells].map((td) => {
    const cell = { td, column: td.dataset.column, input: td.querySelector("input"), entries: [], drawn: "[]" };
    cell.label = word("cell", { column: td.dataset.heading, row: number });
    cell.input?.setAttribute("aria-label", cell.label);
    return cell;
  });

  function drawCell(cell, entries) {
    const { td, input, column } = cell;
    const standing = entries.filter((entry) => !entry.struck);
    if (input?.readOnly && entries.length > cell.entries.length) input.value = "";
    cell.entries = entries;
    if (JSON.stringify(entries) !== cell.drawn) {
      cell.drawn = JSON.stringify(entries);
      for (const old of td.querySelectorAll("[data-entry]")) old.remove();
      // Only the latest entry of a column can be struck through.
      td.firstElementChild.append(...entries.map((entry) => drawEntry(entry, cell.label, notes, entry === standing.at(-1))));
    }
    if (!input) return;
    const focused = document.activeElement === input;
    input.hidden = standing.length > 0 && column !== "remarks" && !input.value;
    td.toggleAttribute("data-correcting", entries.some((entry) => entry.struck) && !standing.length);
    // The cell that had the focus is written, so its entry takes it and Tab goes on from there.
    if (focused && input.hidden) td.querySelector("button")?.focus();
  }

  return {
    element, number, cells,
    kind: template.dataset.kind,
    drafts: () => cells.filter(({ input }) => input?.value.trim() && !input.readOnly),
    isBlank: () => cells.every(({ input, entries }) => !entries.length && !input?.value),
    draw(entries, byStaff) {
      element.toggleAttribute("data-staff", Boolean(byStaff));
      const countersign = byStaff && cells.find((cell) => cell.column === "initials")?.input;
      if (countersign) Object.assign(countersign, { placeholder: word("countersign"), title: word("by-staff") });
      element.toggleAttribute("data-ruled", entries.some(({ column, text, struck }) => column === "note" && text === "line" && !struck));
      element.dataset.ink = entries[0]?.ink ?? "";
      for (const cell of cells) drawCell(cell, entries.filter((entry) => entry.column === cell.column));
    },
  };
}
