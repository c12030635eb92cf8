// The block telephone: choose a set phrase, fill in its blanks, say it.
import { createJournal } from "./journal.js";

export function createTelephone(root, send) {
  const conversation = createJournal(root.querySelector(".conversation"));
  const choices = [...root.querySelectorAll(".phrases button")];
  const forms = [...root.querySelectorAll("form")];
  const tabs = [...root.querySelectorAll("header button")];
  const sets = [...root.querySelectorAll(".phrases")];

  for (const tab of tabs) {
    tab.addEventListener("click", () => {
      tabs.forEach((each, index) => {
        each.setAttribute("aria-pressed", each === tab);
        sets[index].hidden = each !== tab;
      });
    });
  }

  function choose(chosen) {
    forms.forEach((form, index) => {
      form.hidden = form !== chosen;
      choices[index].setAttribute("aria-pressed", form === chosen);
    });
    root.querySelector("[data-idle]").hidden = Boolean(chosen);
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
    add: (notices, whole) => conversation.add(notices.filter((notice) => ["say", "tell"].includes(notice.kind)), whole),
    wipe: () => root.querySelector(".conversation").replaceChildren(),
    lift() {
      root.scrollIntoView({ block: "nearest" });
      root.querySelector(".phrases:not([hidden]) button").focus();
    },
  };
}
