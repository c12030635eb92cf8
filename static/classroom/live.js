// Small courtesies for pages that update by themselves.
import { all, checked, one } from "../desk/dom.js";

let pressing = false;
let lastPage = "";

document.addEventListener("pointerdown", () => (pressing = true));
for (const type of ["pointerup", "pointercancel", "contextmenu"]) {
  document.addEventListener(type, () => (pressing = false));
}

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  // The session has ended.
  if (new URL(detail.xhr.responseURL).searchParams.has("next")) {
    detail.shouldSwap = false;
    return location.reload();
  }
  if (detail.target.id !== "live" || !detail.shouldSwap) return;
  // A swap between press and release would swallow the click.
  if (pressing) detail.shouldSwap = false;
  if (pressing || !("ifChanged" in detail.target.dataset)) return;
  const page = detail.serverResponse.replace(/name="csrfmiddlewaretoken" value="\w+"/g, "");
  detail.shouldSwap = page !== lastPage;
  lastPage = page;
});

document.addEventListener("htmx:afterRequest", ({ detail, target }) => {
  for (const warning of all(document, "[data-stale]")) warning.hidden = Boolean(detail.successful);
  if (!detail.successful || !(target instanceof HTMLFormElement)) return;
  if ("clears" in target.dataset) target.reset();
  target.closest("details")?.removeAttribute("open");
  document.body.dispatchEvent(new Event("ordered"));
});

// Pairing a large class takes a moment, and a second press would pair it twice.
for (const form of all(document, "[data-once]")) {
  const button = one(form, "button", HTMLButtonElement);
  form.addEventListener("submit", () => (button.disabled = true));
  addEventListener("pageshow", () => (button.disabled = false));
}

for (const search of all(document, "[data-finds]", HTMLInputElement)) {
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  search.addEventListener("input", () => {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const label of all(document, ".drills label", HTMLLabelElement)) {
      const matches = words.every((word) => label.textContent.toLowerCase().includes(word));
      label.hidden = !checked(label.control, HTMLInputElement).checked && !matches;
    }
  });
}
