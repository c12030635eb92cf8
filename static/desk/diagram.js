// The strip diagram: two semaphores, and each train placed by its phase and the clock.
import { say, word } from "./page.js";

// Where the front of the engine is at the start and end of each phase, in the drawing's units.
const OUTBOUND = { waiting: [166, 166], leaving: [166, 300], section: [300, 510], held: [510, 510], entering: [520, 660], arrived: [660, 660] };
const INBOUND = { waiting: [530, 530], leaving: [530, 470], section: [470, 300], held: [300, 300], entering: [286, 30], arrived: [30, 30] };
const FRAME_MS = 200;

function whereabouts(train, here, far) {
  const [rear, ahead] = train.outbound ? [here, far] : [far, here];
  const name = word("train", { ...train, direction: word(train.direction) });
  return word(train.phase === "held" ? "train-held" : train.phase, { train: name, rear, ahead });
}

export function createDiagram(root, key, clock) {
  const layer = root.querySelector("[data-trains]");
  const model = root.querySelector("template").content.querySelector(".train");
  let trains = [];

  function move() {
    trains.forEach((train, index) => {
      const [from, to] = (train.outbound ? OUTBOUND : INBOUND)[train.phase];
      const share = train.until > train.since ? (clock.now() - train.since) / (train.until - train.since) : 0;
      const x = from + (to - from) * Math.min(1, Math.max(0, share));
      const drawn = layer.children[index];
      Object.assign(drawn.dataset, { phase: train.phase, stock: train.description });
      drawn.style.transform = `translateX(${x.toFixed(1)}px) scaleX(${train.outbound ? 1 : -1})`;
    });
  }
  setInterval(move, FRAME_MS);

  return {
    show(end, view) {
      for (const signal of root.querySelectorAll("[data-signal]")) signal.dataset.aspect = end[signal.dataset.signal].aspect;
      trains = view.trains.filter((train) => train.end === key && train.phase in OUTBOUND);
      while (layer.children.length > trains.length) layer.lastElementChild.remove();
      while (layer.children.length < trains.length) layer.append(model.cloneNode(true));
      move();
      const news = trains.map((train) => whereabouts(train, view.station.name, end.far.name)).join("; ") || word("no-train");
      say(root.querySelector(".whereabouts"), news);
      say(root.querySelector("[data-says]"), `${news}. ${word("signals", { lss: word(end.lss.aspect), home: word(end.home.aspect) })}`);
    },
  };
}
