// The pad of printed forms. What is typed stays on a sheet until it is signed.
import { control } from "./page.js";

export function createForms(dialog) {
  if (!dialog) return null;
  const sheets = [...dialog.querySelectorAll("form")];
  const tab = (sheet) => control(dialog, `form ${sheet.dataset.form}`);
  let send = null;

  function turnTo(chosen) {
    for (const sheet of sheets) {
      sheet.hidden = sheet !== chosen;
      sheet.querySelector(".unfit").textContent = "";
      tab(sheet).ariaPressed = sheet === chosen;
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
      const stored = await send("form", sheet.dataset.form, Object.fromEntries([...new FormData(sheet)].map(([name, value]) => [name, value.trim()])));
      sheet.ariaBusy = "false";
      if (!stored) return;
      sheet.reset();
      dialog.close();
    });
  }
  control(dialog, "close forms").addEventListener("click", () => dialog.close());

  return {
    title: (key) => control(dialog, `form ${key}`).textContent,

    /** The forms of failure working are a pad apart from the drill's own. */
    open(sender, folded) {
      send = sender;
      for (const sheet of sheets) tab(sheet).hidden = "folded" in tab(sheet).dataset !== folded;
      const pad = sheets.filter((sheet) => !tab(sheet).hidden);
      turnTo(pad.find((sheet) => !sheet.hidden) ?? pad[0]);
      // The pad covers the desk, and a form quotes what was said.
      const recap = dialog.querySelector(".recap");
      const heard = document.querySelectorAll(".journal p:is([data-kind=say], [data-kind=cue], [data-kind=movement], [data-kind=use])");
      recap.replaceChildren(...[...heard].map((line) => line.cloneNode(true)));
      dialog.showModal();
      recap.scrollTop = recap.scrollHeight;
    },

    /** The desk's own slip would lie behind the dialog. */
    refuse(reason) {
      if (dialog.open) dialog.querySelector("form:not([hidden]) .unfit").textContent = reason;
    },
  };
}
