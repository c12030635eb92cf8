// Keys go to one desk at a time. Show which, and let a desk's tab hand them over.
const panes = [...document.querySelectorAll(".pane")];

function choose(chosen) {
  for (const pane of panes) {
    pane.classList.toggle("current", pane === chosen);
    pane.querySelector("button").setAttribute("aria-pressed", pane === chosen);
  }
}

for (const pane of panes) {
  const frame = pane.querySelector("iframe");
  const work = () => {
    choose(pane);
    frame.contentWindow.focus();
  };
  const listen = () => {
    // On a phone, a desk that is still loading must not take the screen back from the one chosen.
    frame.contentWindow.addEventListener("focus", () => getComputedStyle(frame).visibility === "visible" && choose(pane));
    frame.contentWindow.addEventListener("pointerdown", work, true);
    if (pane.classList.contains("current")) work();
  };
  pane.querySelector("button").addEventListener("click", work);
  frame.addEventListener("load", listen);
  listen(); // it may have loaded already
}
choose(panes[0]);
panes[0].querySelector("iframe").contentWindow.focus();
