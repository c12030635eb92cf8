// The block telephone: choose a set phrase, fill in its blanks, say it.
import { all, data, find, findControl, formValues, one, setText } from "./dom.js";
import { createJournal } from "./journal.js";
import { translate } from "./words.js";

/** @param {HTMLElement} root @param {Send} send */
export function createTelephone(root, send) {
  const conversation = createJournal(one(root, ".conversation"));
  const choices = all(root, ".phrases > button:not([data-means])");
  const forms = all(root, "form", HTMLFormElement);
  const sets = all(root, ".phrases");
  const tabs = sets.map((set) => findControl(root, `phrases ${set.dataset.set}`));
  const means = all(root, "[data-means]");
  const isLong = () => Boolean(find(root, "form[data-long]:not([hidden])"));
  let turnedTo = 0;

  // A long phrase takes the list's room. Any tab brings the list back, and what was typed stays.
  function showSets() {
    sets.forEach((set, index) => {
      set.hidden = index !== turnedTo || isLong();
      tabs[index]?.setAttribute(set.dataset.set === "folded" ? "aria-expanded" : "aria-pressed", String(!set.hidden));
    });
  }

  tabs.forEach((tab, index) => {
    tab?.addEventListener("click", () => {
      turnedTo = tab.ariaExpanded === "true" ? 0 : index;
      if (isLong()) choose(null);
      showSets();
    });
  });
  for (const each of means) each.addEventListener("click", () => send("use", data(each, "means")));

  /** @param {HTMLFormElement | null} chosen */
  function choose(chosen) {
    forms.forEach((form, index) => {
      form.hidden = form !== chosen;
      choices[index].setAttribute("aria-pressed", String(form === chosen));
    });
    one(root, "[data-idle]").hidden = Boolean(chosen);
    if (tabs.some(Boolean)) showSets();
    if (chosen) one(chosen, "input, select, button").focus();
  }

  forms.forEach((form, index) => {
    choices[index].addEventListener("click", () => choose(form));
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      if (form.ariaBusy === "true") return;
      form.ariaBusy = "true";
      const stored = await send(form.dataset.verb === "tell" ? "tell" : "say", data(form, "phrase"), formValues(form));
      form.ariaBusy = "false";
      if (!stored) return;
      form.reset();
      if (form.contains(document.activeElement)) form.dispatchEvent(new Event("spoken", { bubbles: true }));
      if (!form.hidden) choose(null);
    });
  });

  return {
    /** @param {EndView} end */
    show(end) {
      for (const each of means) {
        const inUse = each.dataset.means === end.means;
        each.ariaPressed = String(inUse);
        if (!inUse) continue;
        setText(one(root, "h2"), translate("means-in-use", { means: data(each, "name"), station: end.far.name }));
      }
    },

    /** @param {Notice[]} notices @param {boolean} whole */
    add(notices, whole) {
      const spoken = notices.filter(({ kind }) => kind === "say" || kind === "tell" || kind === "use");
      conversation.add(spoken, whole);
    },

    clear: () => one(root, ".conversation").replaceChildren(),

    lift() {
      root.scrollIntoView({ block: "nearest" });
      find(root, ".phrases:not([hidden]) button, form[data-long]:not([hidden]) input")?.focus();
    },
  };
}
