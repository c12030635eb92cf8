// The strip diagram: its semaphores, and each train placed by its phase and the clock.
import { say, word } from "./page.js";

// Where the front of the engine is, in the drawing's units: at its platform, through the section, and home.
const OUTBOUND = { start: 166, section: [300, 510], home: 660 };
const INBOUND = { start: 530, section: [470, 300], home: 30 };
const LENGTH = 112;
const FRAME_MS = 200;

/** Where a train's front is when its phase begins and ends. One that comes back is propelled, and faces the same way. */
function course({ outbound, phase, stretch, back }) {
  const way = outbound ? OUTBOUND : INBOUND;
  const [near, far] = way.section;
  const along = (share) => near + (far - near) * share;
  const [signal, home] = back ? [near, way.start] : [far, way.home];
  if (phase === "waiting") return [way.start, way.start];
  if (phase === "leaving") return [way.start, near];
  if (phase === "entering") return [signal, home];
  if (phase === "arrived") return [home, home];
  return stretch.map(along);
}

// Where each track circuit lies, and the movement that works it.
const CIRCUITS = {
  first: { from: 218, to: 252, works: ({ outbound, back, phase }) => outbound && !back && phase === "section" },
  last: { from: 256, to: 290, works: ({ outbound, back, phase }) => outbound === back && phase === "entering" },
};

function sentence({ phase, kind, back }) {
  if (phase === "held") return "train-held";
  if (phase === "section") return back ? "returning" : kind === "shunt" ? "shunting" : phase;
  return phase === "waiting" && kind === "through" ? "through" : phase;
}

function whereabouts(train, here, far) {
  const [rear, onward] = train.outbound ? [here, far] : [far, here];
  const name = word("train", { ...train, direction: word(train.direction) });
  return word(sentence(train), { train: name, rear, ahead: train.back ? rear : onward });
}

export function createDiagram(root, key, clock) {
  const layer = root.querySelector("[data-trains]");
  const model = root.querySelector("template").content.querySelector(".train");
  let trains = [], onLoop = false;

  function showCircuits(rears) {
    const occupied = [...root.querySelectorAll(".circuit")].filter(({ dataset }) => {
      const { from, to, works } = CIRCUITS[dataset.circuit];
      return (dataset.occupied = trains.some((train, index) => works(train) && rears[index] < to && rears[index] + LENGTH > from));
    });
    const words = root.querySelector("p[data-occupied]");
    if (words) say(words, occupied.map(({ dataset }) => word(`circuit-${dataset.circuit}`)).join(" "));
  }

  function move() {
    const rears = [];
    trains.forEach((train, index) => {
      const [from, to] = course(train);
      const share = train.until > train.since ? (clock.now() - train.since) / (train.until - train.since) : 0;
      // A train waiting its turn stands behind the one before it.
      const queued = trains.slice(0, index).filter((each) => each.phase === "waiting" && train.phase === "waiting").length;
      const x = from + (to - from) * Math.min(1, Math.max(0, share)) - queued * (LENGTH + 6);
      const y = train.phase === "siding" ? -15 : onLoop && train.outbound && train.phase === "waiting" ? 16 : 0;
      rears.push(train.outbound ? x - LENGTH : x);
      const drawn = layer.children[index];
      Object.assign(drawn.dataset, { phase: train.phase, stock: train.description, engines: train.asks.includes("to") ? 2 : 1 });
      drawn.style.transform = `translate(${x.toFixed(1)}px, ${y}px) scaleX(${train.outbound ? 1 : -1})`;
      if (train.phase !== "siding") return;
      root.dataset.siding = "";
      root.querySelector(".siding").style.translate = `${x - (train.outbound ? LENGTH : 0) - 32}px`;
    });
    showCircuits(rears);
  }
  setInterval(move, FRAME_MS);

  function caption(lines) {
    const text = root.querySelector(".whereabouts");
    text.replaceChildren(...lines.map((line, index) => {
      const span = document.createElementNS(text.namespaceURI, "tspan");
      span.setAttribute("x", text.getAttribute("x"));
      span.setAttribute("dy", index ? "1.05em" : 0);
      span.textContent = line;
      return span;
    }));
  }

  return {
    show(end, view) {
      for (const signal of root.querySelectorAll("[data-signal]")) signal.dataset.aspect = end[signal.dataset.signal].aspect;
      trains = view.trains.filter((train) => train.end === key);
      onLoop = Object.keys(view.ends).indexOf(key) > 0;
      while (layer.children.length > trains.length) layer.lastElementChild.remove();
      while (layer.children.length < trains.length) layer.append(model.cloneNode(true));
      move();
      const each = trains.map((train) => whereabouts(train, view.station.name, end.far.name));
      const news = each.join("; ") || word("no-train");
      // Half a frame, or a phone, has room for one train to a line.
      const narrow = Object.keys(view.ends).length > 1 || matchMedia("(max-width: 619px)").matches;
      caption(narrow && each.length ? each : [news]);
      const distant = end.signals.includes("distant") ? ` ${word("signal-distant", { distant: word(end.distant.aspect) })}` : "";
      say(root.querySelector("[data-says]"), `${news}. ${word("signals", { lss: word(end.lss.aspect), home: word(end.home.aspect) })}${distant}`);
    },
  };
}
