// The pad of printed forms. What is typed stays on a sheet until it is signed.
import { all, control, data, formValues, one } from "./dom.js";

const QUOTABLE = ".journal p:is([data-kind=say], [data-kind=cue], [data-kind=movement], [data-kind=use])";

/** @param {HTMLDialogElement} dialog */
export function createForms(dialog) {
  const sheets = all(dialog, "form", HTMLFormElement);
  /** @param {HTMLFormElement} sheet */
  const tab = (sheet) => control(dialog, `form ${sheet.dataset.form}`);
  /** That of the end which opened the pad. @type {Send | null} */
  let send = null;

  /** @param {HTMLFormElement} chosen */
  function turnTo(chosen) {
    for (const sheet of sheets) {
      sheet.hidden = sheet !== chosen;
      one(sheet, ".form-error").textContent = "";
      tab(sheet).ariaPressed = String(sheet === chosen);
    }
  }

  for (const sheet of sheets) {
    tab(sheet).addEventListener("click", () => {
      turnTo(sheet);
      sheet.scrollIntoView({ block: "nearest" });
    });
    sheet.addEventListener("submit", async (event) => {
      event.preventDefault();
      if (sheet.ariaBusy === "true") return;
      sheet.ariaBusy = "true";
      const stored = await send?.("form", data(sheet, "form"), formValues(sheet));
      sheet.ariaBusy = "false";
      if (!stored) return;
      sheet.reset();
      dialog.close();
    });
  }
  control(dialog, "close forms").addEventListener("click", () => dialog.close());

  return {
    /** @param {string} key */
    title: (key) => control(dialog, `form ${key}`).textContent,

    /**
     * The forms of failure working are a pad apart from the drill's own.
     * @param {Send} sender @param {boolean} folded
     */
    open(sender, folded) {
      send = sender;
      for (const sheet of sheets) tab(sheet).hidden = "folded" in tab(sheet).dataset !== folded;
      const pad = sheets.filter((sheet) => !tab(sheet).hidden);
      turnTo(pad.find((sheet) => !sheet.hidden) ?? pad[0]);
      // The pad covers the desk, and a form quotes what was said.
      const recap = one(dialog, ".recap");
      recap.replaceChildren(...all(document, QUOTABLE).map((line) => line.cloneNode(true)));
      dialog.showModal();
      recap.scrollTop = recap.scrollHeight;
    },

    /** The desk's toast would lie behind the dialog. @param {string} reason */
    showError(reason) {
      if (dialog.open) one(dialog, "form:not([hidden]) .form-error").textContent = reason;
    },
  };
}
