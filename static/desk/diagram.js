// The strip diagram: its semaphores, and each train placed by its phase and the clock.
import { all, checked, data, find, one, setText } from "./dom.js";
import { signalOf } from "./levers.js";
import { translate } from "./words.js";

// Where the front of the engine is, in the drawing's units: at its platform, through the section, and home.
const OUTBOUND = { start: 166, section: [300, 510], home: 660 };
const INBOUND = { start: 530, section: [470, 300], home: 30 };
const LENGTH = 112;
const FRAME_MS = 200;

/**
 * Where a train's front is when its phase begins and ends. One that comes back is propelled, and faces the same way.
 * @param {TrainView} train
 */
function course({ outbound, phase, stretch, back }) {
  const way = outbound ? OUTBOUND : INBOUND;
  const [near, far] = way.section;
  const [signal, home] = back ? [near, way.start] : [far, way.home];
  if (phase === "waiting") return [way.start, way.start];
  if (phase === "leaving") return [way.start, near];
  if (phase === "entering") return [signal, home];
  if (phase === "arrived") return [home, home];
  return stretch.map((share) => near + (far - near) * share);
}

/**
 * Where each track circuit lies, and the movement that works it.
 * @type {Record<string, { from: number, to: number, works: (train: TrainView) => boolean }>}
 */
const CIRCUITS = {
  first: { from: 218, to: 252, works: ({ outbound, back, phase }) => outbound && !back && phase === "section" },
  last: { from: 256, to: 290, works: ({ outbound, back, phase }) => outbound === back && phase === "entering" },
};

/** @param {TrainView} train */
function sentence({ phase, kind, back }) {
  if (phase === "held") return "train-held";
  if (phase === "section") return back ? "returning" : kind === "shunt" ? "shunting" : phase;
  return phase === "waiting" && kind === "through" ? "through" : phase;
}

/** @param {TrainView} train @param {string} here @param {string} far */
function whereabouts(train, here, far) {
  const { number, description, direction, outbound, back } = train;
  const [rear, onward] = outbound ? [here, far] : [far, here];
  const name = translate("train", { number, description, direction: translate(direction) });
  return translate(sentence(train), { train: name, rear, ahead: back ? rear : onward });
}

/** @param {HTMLElement} root @param {string} key @param {StationClock} clock @returns {EndPart} */
export function createDiagram(root, key, clock) {
  const layer = one(root, "[data-trains]", SVGElement);
  const model = one(one(root, "template", HTMLTemplateElement).content, ".train", SVGElement);
  /** @type {TrainView[]} */
  let trains = [];
  let onLoop = false;

  /** @param {number[]} rears */
  function showCircuits(rears) {
    const sentences = [];
    for (const circuit of all(root, ".circuit", SVGElement)) {
      const name = data(circuit, "circuit");
      const { from, to, works } = CIRCUITS[name];
      const occupied = trains.some((train, index) => works(train) && rears[index] < to && rears[index] + LENGTH > from);
      circuit.dataset.occupied = String(occupied);
      if (occupied) sentences.push(translate(`circuit-${name}`));
    }
    const summary = find(root, "p[data-occupied]");
    if (summary) setText(summary, sentences.join(" "));
  }

  /** Returns where the train's rear is. @param {TrainView} train @param {number} index */
  function place(train, index) {
    const { phase, outbound, since, until } = train;
    const [from, to] = course(train);
    const share = until !== null && until > since ? (clock.now() - since) / (until - since) : 0;
    // A train waiting its turn stands behind the one before it.
    const queued = phase === "waiting" ? trains.slice(0, index).filter((each) => each.phase === phase).length : 0;
    const x = from + (to - from) * Math.min(1, Math.max(0, share)) - queued * (LENGTH + 6);
    const y = phase === "siding" ? -15 : onLoop && outbound && phase === "waiting" ? 16 : 0;
    const rear = outbound ? x - LENGTH : x;
    const drawn = checked(layer.children[index], SVGElement);
    Object.assign(drawn.dataset, { phase, stock: train.description, engines: train.asks.includes("to") ? 2 : 1 });
    drawn.style.transform = `translate(${x.toFixed(1)}px, ${y}px) scaleX(${outbound ? 1 : -1})`;
    if (phase === "siding") {
      root.dataset.siding = "";
      one(root, ".siding", SVGElement).style.translate = `${rear - 32}px`;
    }
    return rear;
  }

  const move = () => showCircuits(trains.map(place));
  setInterval(move, FRAME_MS);

  /** @param {string[]} lines */
  function caption(lines) {
    const text = one(root, ".whereabouts", SVGElement);
    const spans = lines.map((line, index) => {
      const span = document.createElementNS(text.namespaceURI, "tspan");
      span.setAttribute("x", text.getAttribute("x") ?? "0");
      span.setAttribute("dy", index ? "1.05em" : "0");
      span.textContent = line;
      return span;
    });
    text.replaceChildren(...spans);
  }

  return {
    show(end, view) {
      for (const signal of all(root, "[data-signal]", SVGElement)) {
        signal.dataset.aspect = signalOf(end, data(signal, "signal")).aspect;
      }
      trains = view.trains.filter((train) => train.end === key);
      onLoop = Object.keys(view.ends).indexOf(key) > 0;
      while (layer.children.length > trains.length) layer.lastElementChild?.remove();
      while (layer.children.length < trains.length) layer.append(model.cloneNode(true));
      move();
      const each = trains.map((train) => whereabouts(train, view.station.name, end.far.name));
      const summary = each.join("; ") || translate("no-train");
      // Half a frame, or a phone, has room for one train to a line.
      const narrow = Object.keys(view.ends).length > 1 || matchMedia("(max-width: 619px)").matches;
      caption(narrow && each.length ? each : [summary]);
      const signals = [translate("signals", { lss: translate(end.lss.aspect), home: translate(end.home.aspect) })];
      if (end.signals.includes("distant")) {
        signals.push(translate("signal-distant", { distant: translate(end.distant.aspect) }));
      }
      setText(one(root, "[data-says]"), `${summary}. ${signals.join(" ")}`);
    },
  };
}
