// The Train Signal Register, open on the desk. What is typed is a draft until it is written in ink.
import { control, recall, remember, word } from "./page.js";
import { createRow } from "./register-row.js";

const FEWEST_ROWS = 3;

export function createRegister(root, send, cabin) {
  const body = root.querySelector("tbody");
  const notes = root.querySelector("[data-notes]").content;
  const strike = control(root, "strike");
  const initials = control(root, "initials");
  const draftsKey = `drafts ${location.pathname} ${root.closest("[data-end]").dataset.end}`;
  const rows = [];
  let opened = false, noting = false;

  function rowAt(number, kind = null) {
    const made = (n, of) => createRow(root.querySelector(`template[data-kind=${of}]`), n, notes);
    while (rows.length < number) {
      rows.push(made(rows.length + 1, "train"));
      body.append(rows.at(-1).element);
    }
    const old = rows[number - 1];
    if (kind && kind !== old.kind) {
      rows[number - 1] = made(number, kind);
      old.element.replaceWith(rows[number - 1].element);
    }
    return rows[number - 1];
  }

  const nextFree = () => rows.findLastIndex((row) => !row.isBlank()) + 2;
  const chosen = () => body.querySelector("[aria-pressed=true]");

  function tidy() {
    rowAt(Math.max(FEWEST_ROWS, nextFree()));
    strike.setAttribute("aria-disabled", !chosen());
    initials.parentElement.hidden = !body.querySelector("[data-correcting]") && document.activeElement !== initials;
    for (const { td, input } of rows.flatMap((row) => row.cells)) {
      td.toggleAttribute("data-draft", Boolean(input?.value.trim()));
      if (input) input.disabled = cabin.watching;
    }
    if (!opened) return;
    remember(draftsKey, rows.flatMap((row) => row.drafts().map(({ column, input }) => [row.number, column, input.value])));
  }

  async function write(row) {
    const drafts = row.drafts();
    const args = { ink: root.dataset.ink, ...Object.fromEntries(drafts.map(({ column, input }) => [column, input.value.trim()])) };
    if (drafts.some(({ td }) => td.hasAttribute("data-correcting"))) {
      args.by = initials.value.trim();
      if (!args.by) {
        cabin.tell(word("need-initials"));
        return initials.focus();
      }
    }
    for (const { input } of drafts) input.readOnly = true;
    await send("write", String(row.number), args);
    for (const { input } of drafts) input.readOnly = false;
    tidy();
  }

  function writeDrafts(among) {
    const drafted = among.filter((row) => row.drafts().length);
    if (!drafted.length) cabin.tell(word("nothing-to-write"));
    drafted.forEach(write);
  }

  async function addNote(note) {
    if (noting) return;
    noting = true;
    const number = nextFree();
    await send("write", String(number), { ink: root.dataset.ink, note });
    noting = false;
    rowAt(number).element.scrollIntoView({ block: "nearest" });
    if (note !== "line") rowAt(number).element.querySelector("input").focus();
  }

  async function strikeChosen() {
    const entry = chosen();
    if (!entry) return cabin.tell(word("nothing-to-strike"));
    const td = entry.closest("td");
    entry.ariaPressed = "false";
    await send("strike", td.parentElement.dataset.row, { column: td.dataset.column });
    td.querySelector("input:not([hidden])")?.focus();
  }

  body.addEventListener("input", tidy);
  root.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("td input, .by input")) return;
    event.preventDefault();
    writeDrafts(event.target === initials ? rows : rows.filter((row) => row.element.contains(event.target)));
  });
  body.addEventListener("click", ({ target }) => {
    const entry = target.closest("button");
    const before = chosen();
    if (before) before.ariaPressed = "false";
    if (entry && entry !== before) entry.ariaPressed = "true";
    tidy();
  });
  for (const pen of root.querySelectorAll(".pen input")) {
    pen.checked = pen.value === root.dataset.ink;
    pen.addEventListener("change", () => (root.dataset.ink = pen.value));
  }
  initials.value = recall("initials", "");
  initials.addEventListener("input", () => remember("initials", initials.value));
  strike.addEventListener("click", strikeChosen);
  control(root, "write").addEventListener("click", () => writeDrafts(rows));
  control(root, "write note").addEventListener("click", () => addNote(control(root, "note").value));
  control(root, "write line").addEventListener("click", () => addNote("line"));
  control(root, "book").addEventListener("click", () => {
    const current = rows[Math.max(0, nextFree() - 2)];
    (current?.element.querySelector("input:not([hidden])") ?? rows.at(-1)?.element.querySelector("input"))?.focus();
  });

  function open() {
    for (const [number, column, text] of recall(draftsKey, [])) {
      const input = rowAt(number).cells.find((cell) => cell.column === column)?.input;
      if (input && !input.hidden) input.value = text;
    }
    opened = true;
    tidy();
    reveal(nextFree() - 1);
  }

  /** Scroll the book, and not the page, to a line and the one after it. */
  function reveal(number) {
    const leaves = root.querySelector(".leaves");
    const line = rows[number - 1]?.element, after = rows[number]?.element ?? line;
    if (!line) return;
    const withNext = after.offsetTop + after.offsetHeight - leaves.clientHeight;
    leaves.scrollTop = Math.min(Math.max(leaves.scrollTop, withNext), line.offsetTop - root.querySelector("thead").offsetHeight);
  }

  return {
    toLatest: () => reveal(nextFree() - 1),

    wipe() {
      rows.length = 0;
      body.replaceChildren();
      opened = false;
    },

    show(changed) {
      for (const { row, entries, by_staff: byStaff } of changed) {
        const kind = entries.some((entry) => entry.column === "note") ? "note" : "train";
        // Staff take the next line in ink, so a draft that was on it moves down.
        const displaced = byStaff && rowAt(row).kind !== kind ? rowAt(row).drafts() : [];
        rowAt(row, kind).draw(entries, byStaff);
        const free = displaced.length && rowAt(nextFree());
        for (const { column, input } of displaced) free.cells.find((cell) => cell.column === column).input.value = input.value;
      }
      if (!opened) open();
      else if (changed.length) {
        tidy();
        reveal(changed.at(-1).row);
      }
    },
  };
}
