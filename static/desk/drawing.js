// What the scripts of the drawn instruments have in common.
export const fill = (template, values) => template.replace(/\{(\w+)\}/g, (_, name) => values[name] ?? "");

/** A title names its part's state in words that the template translated. */
export function say(title, words) {
  if (words && title.textContent !== words) title.textContent = words;
}

/** Returns a function that sets a data attribute for a moment, restarting its animation. */
export function pulser(svg) {
  const timers = {};
  return (name, ms, value = "") => {
    clearTimeout(timers[name]);
    delete svg.dataset[name];
    svg.getBoundingClientRect();
    svg.dataset[name] = value;
    timers[name] = setTimeout(() => delete svg.dataset[name], ms);
  };
}

/** Makes a drawn control answer to a click, Enter and Space. */
export function onPress(control, work) {
  control.addEventListener("click", work);
  control.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) control.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  });
}

export function showDamage(svg, damage = []) {
  for (const part of svg.querySelectorAll("[data-damaged], [data-whole]")) {
    const { damaged, whole } = part.dataset;
    part.setAttribute("display", (damaged ? damage.includes(damaged) : !damage.includes(whole)) ? "inline" : "none");
  }
}
