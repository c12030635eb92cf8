// One line of the register. Its fields are made once, so no push disturbs what is being typed.
import { all, checked, data, forScreenReaders, make, one } from "./dom.js";
import { translate } from "./words.js";

/** @param {RegisterEntry} entry @param {string} label @param {DocumentFragment} notes @param {boolean} strikable */
function drawEntry({ column, text, ink, struck, initials }, label, notes, strikable) {
  const shown = column === "note" ? (notes.getElementById(text)?.textContent ?? text) : text;
  const entry = make(struck ? "s" : strikable ? "button" : "span", { ink, entry: column }, make("bdi", {}, shown));
  if (initials) entry.append(make("sup", {}, initials));
  if (ink === "red") entry.append(forScreenReaders(` (${translate("red")})`));
  if (struck) entry.append(forScreenReaders(` (${translate("struck")})`));
  else if (strikable) {
    Object.assign(entry, { type: "button", ariaPressed: "false", title: label });
    entry.dataset.control = `entry ${column}`;
  }
  return entry;
}

/** @param {HTMLTemplateElement} template @param {number} number @param {DocumentFragment} notes */
export function createRow(template, number, notes) {
  const element = checked(one(template.content, "tr").cloneNode(true));
  element.dataset.row = String(number);
  /** @type {RegisterCell[]} */
  const cells = all(element, "td", HTMLTableCellElement).map((td) => {
    const label = translate("cell", { column: data(td, "heading"), row: number });
    const input = td.querySelector("input");
    input?.setAttribute("aria-label", label);
    return { td, column: data(td, "column"), label, input, entries: [] };
  });
  const fields = cells.flatMap(({ td, column, input }) => (input ? [{ td, column, input }] : []));
  /** @param {string} column */
  const inputOf = (column) => fields.find((field) => field.column === column)?.input;

  /** @param {RegisterCell} cell @param {RegisterEntry[]} entries */
  function drawCell(cell, entries) {
    const { td, input, column, label } = cell;
    const standing = entries.filter((entry) => !entry.struck);
    if (input?.readOnly && entries.length > cell.entries.length) input.value = "";
    if (JSON.stringify(entries) !== JSON.stringify(cell.entries)) {
      for (const old of all(td, "[data-entry]")) old.remove();
      // Only the latest entry of a column can be struck through.
      one(td, "div").append(...entries.map((entry) => drawEntry(entry, label, notes, entry === standing.at(-1))));
    }
    cell.entries = entries;
    if (!input) return;
    const focused = document.activeElement === input;
    input.hidden = standing.length > 0 && column !== "remarks" && !input.value;
    td.toggleAttribute("data-correcting", entries.some((entry) => entry.struck) && !standing.length);
    // The cell that had the focus is written, so its entry takes it and Tab goes on from there.
    if (focused && input.hidden) td.querySelector("button")?.focus();
  }

  return {
    element,
    number,
    fields,
    inputOf,
    kind: data(template, "kind"),
    drafts: () => fields.filter(({ input }) => input.value.trim() && !input.readOnly),
    isBlank: () => cells.every(({ input, entries }) => !entries.length && !input?.value),

    /** @param {RegisterEntry[]} entries @param {boolean} byStaff */
    draw(entries, byStaff) {
      element.toggleAttribute("data-staff", byStaff);
      const initials = byStaff && inputOf("initials");
      if (initials) Object.assign(initials, { placeholder: translate("countersign"), title: translate("by-staff") });
      const ruled = entries.some(({ column, text, struck }) => column === "note" && text === "line" && !struck);
      element.toggleAttribute("data-ruled", ruled);
      element.dataset.ink = entries[0]?.ink ?? "";
      for (const cell of cells) {
        const inColumn = entries.filter((entry) => entry.column === cell.column);
        drawCell(cell, inColumn);
      }
    },
  };
}
