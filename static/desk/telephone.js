// The block telephone: choose a set phrase, fill in its blanks, say it.
import { createJournal } from "./journal.js";
import { control, say, word } from "./page.js";

export function createTelephone(root, send) {
  const conversation = createJournal(root.querySelector(".conversation"));
  const choices = [...root.querySelectorAll(".phrases > button:not([data-means])")];
  const forms = [...root.querySelectorAll("form")];
  const sets = [...root.querySelectorAll(".phrases")];
  const tabs = sets.map((set) => control(root, `phrases ${set.dataset.set}`));

  const means = [...root.querySelectorAll("[data-means]")];
  const isLong = () => Boolean(root.querySelector("form[data-long]:not([hidden])"));
  const isFold = (set) => set.dataset.set === "folded";
  let turnedTo = 0;

  // A long phrase takes the list's room. Any tab brings the list back, and what was typed stays.
  function showSets() {
    sets.forEach((set, index) => {
      set.hidden = index !== turnedTo || isLong();
      tabs[index]?.setAttribute(isFold(set) ? "aria-expanded" : "aria-pressed", !set.hidden);
    });
  }

  tabs.forEach((tab, index) => {
    tab?.addEventListener("click", () => {
      turnedTo = tab.ariaExpanded === "true" ? 0 : index;
      if (isLong()) choose(null);
      showSets();
    });
  });
  for (const each of means) each.addEventListener("click", () => send("use", each.dataset.means));

  function choose(chosen) {
    forms.forEach((form, index) => {
      form.hidden = form !== chosen;
      choices[index].setAttribute("aria-pressed", form === chosen);
    });
    root.querySelector("[data-idle]").hidden = Boolean(chosen);
    if (tabs.some(Boolean)) showSets();
    chosen?.querySelector("input, select, button").focus();
  }

  forms.forEach((form, index) => {
    choices[index].addEventListener("click", () => choose(form));
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      if (form.ariaBusy === "true") return;
      const args = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, value.trim()]));
      form.ariaBusy = "true";
      const stored = await send(form.dataset.verb, form.dataset.phrase, args);
      form.ariaBusy = "false";
      if (!stored) return;
      form.reset();
      if (form.contains(document.activeElement)) form.dispatchEvent(new Event("spoken", { bubbles: true }));
      if (!form.hidden) choose(null);
    });
  });

  return {
    show(end) {
      for (const each of means) {
        const inUse = each.dataset.means === end.means;
        each.ariaPressed = inUse;
        if (inUse) say(root.querySelector("h2"), word("means-in-use", { means: each.dataset.name, station: end.far.name }));
      }
    },
    add: (notices, whole) => conversation.add(notices.filter((notice) => ["say", "tell", "use"].includes(notice.kind)), whole),
    wipe: () => root.querySelector(".conversation").replaceChildren(),
    lift() {
      root.scrollIntoView({ block: "nearest" });
      root.querySelector(".phrases:not([hidden]) button, form[data-long]:not([hidden]) input").focus();
    },
  };
}
