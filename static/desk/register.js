// The Train Signal Register, open on the desk. What is typed is a draft until it is written in ink.
import { all, checked, control, data, find, one } from "./dom.js";
import { createRow } from "./register-row.js";
import { load, save } from "./storage.js";
import { translate } from "./words.js";

const FEWEST_ROWS = 3;

/** @param {HTMLElement} root @param {string} key @param {Send} send @param {DeskContext} context */
export function createRegister(root, key, send, context) {
  const body = one(root, "tbody");
  const notes = one(root, "[data-notes]", HTMLTemplateElement).content;
  const strike = control(root, "strike");
  const initials = control(root, "initials", HTMLInputElement);
  const draftsKey = `drafts ${location.pathname} ${key}`;
  /** @type {RowOnPage[]} */
  const rows = [];
  let opened = false;
  let noting = false;

  /** @param {number} number @param {string} kind */
  const newRow = (number, kind) =>
    createRow(one(root, `template[data-kind=${kind}]`, HTMLTemplateElement), number, notes);

  /** @param {number} number @param {string} [kind] */
  function rowAt(number, kind) {
    while (rows.length < number) {
      const row = newRow(rows.length + 1, "train");
      rows.push(row);
      body.append(row.element);
    }
    const old = rows[number - 1];
    if (kind && kind !== old.kind) {
      rows[number - 1] = newRow(number, kind);
      old.element.replaceWith(rows[number - 1].element);
    }
    return rows[number - 1];
  }

  const nextFree = () => rows.findLastIndex((row) => !row.isBlank()) + 2;
  const chosen = () => find(body, "[aria-pressed=true]");

  function refresh() {
    rowAt(Math.max(FEWEST_ROWS, nextFree()));
    strike.setAttribute("aria-disabled", String(!chosen()));
    one(root, ".by").hidden = !find(body, "[data-correcting]") && document.activeElement !== initials;
    for (const { td, input } of rows.flatMap((row) => row.fields)) {
      td.toggleAttribute("data-draft", Boolean(input.value.trim()));
      input.disabled = context.watching;
    }
    if (!opened) return;
    const drafts = rows.flatMap((row) => row.drafts().map(({ column, input }) => [row.number, column, input.value]));
    save(draftsKey, drafts);
  }

  /** @param {RowOnPage} row */
  async function write(row) {
    const drafts = row.drafts();
    /** @type {Args} */
    const args = { ink: data(root, "ink") };
    for (const { column, input } of drafts) args[column] = input.value.trim();
    if (drafts.some(({ td }) => td.hasAttribute("data-correcting"))) {
      args.by = initials.value.trim();
      if (!args.by) {
        context.toast(translate("need-initials"));
        return initials.focus();
      }
    }
    for (const { input } of drafts) input.readOnly = true;
    await send("write", String(row.number), args);
    for (const { input } of drafts) input.readOnly = false;
    refresh();
  }

  /** @param {RowOnPage[]} among */
  function writeDrafts(among) {
    const drafted = among.filter((row) => row.drafts().length);
    if (!drafted.length) context.toast(translate("nothing-to-write"));
    drafted.forEach(write);
  }

  /** @param {string} note */
  async function addNote(note) {
    if (noting) return;
    noting = true;
    const number = nextFree();
    await send("write", String(number), { ink: data(root, "ink"), note });
    noting = false;
    rowAt(number).element.scrollIntoView({ block: "nearest" });
    if (note !== "line") one(rowAt(number).element, "input").focus();
  }

  async function strikeChosen() {
    const entry = chosen();
    if (!entry) return context.toast(translate("nothing-to-strike"));
    const td = checked(entry.closest("td"));
    entry.ariaPressed = "false";
    await send("strike", data(checked(td.parentElement), "row"), { column: data(td, "column") });
    find(td, "input:not([hidden])")?.focus();
  }

  body.addEventListener("input", refresh);
  root.addEventListener("keydown", (event) => {
    const target = checked(event.target);
    if (event.key !== "Enter" || event.isComposing || !target.matches("td input, .by input")) return;
    event.preventDefault();
    writeDrafts(target === initials ? rows : rows.filter((row) => row.element.contains(target)));
  });
  body.addEventListener("click", ({ target }) => {
    const entry = checked(target).closest("button");
    const before = chosen();
    if (before) before.ariaPressed = "false";
    if (entry && entry !== before) entry.ariaPressed = "true";
    refresh();
  });
  for (const pen of all(root, ".pen input", HTMLInputElement)) {
    pen.checked = pen.value === root.dataset.ink;
    pen.addEventListener("change", () => (root.dataset.ink = pen.value));
  }
  initials.value = load("initials", "");
  initials.addEventListener("input", () => save("initials", initials.value));
  strike.addEventListener("click", strikeChosen);
  control(root, "write").addEventListener("click", () => writeDrafts(rows));
  control(root, "write note").addEventListener("click", () => addNote(control(root, "note", HTMLSelectElement).value));
  control(root, "write line").addEventListener("click", () => addNote("line"));
  control(root, "book").addEventListener("click", () => {
    const current = rows.at(Math.max(0, nextFree() - 2));
    (current?.fields.find(({ input }) => !input.hidden) ?? rows.at(-1)?.fields[0])?.input.focus();
  });

  function open() {
    /** @type {[row: number, column: string, text: string][]} */
    const drafts = load(draftsKey, []);
    for (const [number, column, text] of drafts) {
      const input = rowAt(number).inputOf(column);
      if (input && !input.hidden) input.value = text;
    }
    opened = true;
    refresh();
    reveal(nextFree() - 1);
  }

  /** Scrolls the book, and not the page, to a line and the one after it. @param {number} number */
  function reveal(number) {
    const pages = one(root, ".register-pages");
    const line = rows[number - 1]?.element;
    if (!line) return;
    const after = rows[number]?.element ?? line;
    const withNext = after.offsetTop + after.offsetHeight - pages.clientHeight;
    pages.scrollTop = Math.min(Math.max(pages.scrollTop, withNext), line.offsetTop - one(root, "thead").offsetHeight);
  }

  return {
    scrollToLatest: () => reveal(nextFree() - 1),

    clear() {
      rows.length = 0;
      body.replaceChildren();
      opened = false;
    },

    /** @param {RegisterRow[]} changed */
    show(changed) {
      for (const { row, entries, by_staff: byStaff } of changed) {
        const kind = entries.some((entry) => entry.column === "note") ? "note" : "train";
        // Staff take the next line in ink, so a draft that was on it moves down.
        const displaced = byStaff && rowAt(row).kind !== kind ? rowAt(row).drafts() : [];
        rowAt(row, kind).draw(entries, byStaff);
        const free = nextFree();
        for (const { column, input } of displaced) {
          const moved = rowAt(free).inputOf(column);
          if (moved) moved.value = input.value;
        }
      }
      const last = changed.at(-1);
      if (!opened) open();
      else if (last) {
        refresh();
        reveal(last.row);
      }
    },
  };
}
