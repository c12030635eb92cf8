const button = document.querySelector("[data-print]");
button?.removeAttribute("hidden");
button?.addEventListener("click", () => document.fonts.ready.then(() => window.print()));
