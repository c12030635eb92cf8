// The socket: numbered updates, acknowledgements, reconnection. It knows nothing of the page.
const PING_MS = 4000;
const DEAD_MS = 12000;
const RETRY_MS = [250, 500, 1000, 2000, 3000];

// Acts that mean something only at the moment of the hand.
const HELD = ["plunger", "button"];

export function createLink(url) {
  const session = crypto.getRandomValues(new Uint32Array(2)).reduce((id, n) => id + n.toString(36), "");
  const pending = new Map();
  let socket = null, listener = null, watch = null, retry = null;
  let up = false, syncing = false, seq = -1, count = 0, tries = 0, heard = 0, lastStamp = 0;

  function post(message) {
    if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
  }

  function finish(id, stored) {
    pending.get(id)?.resolve(stored);
    pending.delete(id);
  }

  function sync() {
    if (!syncing) post({ type: "sync" });
    syncing = true;
  }

  function connect() {
    socket = new WebSocket(url);
    heard = performance.now();
    socket.onmessage = (event) => receive(JSON.parse(event.data));
    socket.onclose = drop;
  }

  function hangUp() {
    clearTimeout(retry);
    if (!socket) return;
    socket.onmessage = socket.onclose = null;
    socket.close();
    socket = null;
  }

  function drop() {
    hangUp();
    up = syncing = false;
    // The server lets go of the plunger, and a beat sent late would ring a code nobody meant.
    for (const [id, { message }] of pending) if (HELD.includes(message.verb)) finish(id, false);
    listener.onStatus("down");
    retry = setTimeout(connect, RETRY_MS[Math.min(tries++, RETRY_MS.length - 1)] * (1 + Math.random() / 2));
  }

  function receive(message) {
    heard = performance.now();
    if (message.type === "state") {
      seq = message.seq;
      syncing = false;
      if (!up) {
        up = true;
        tries = 0;
        for (const waiting of pending.values()) post({ ...waiting.message, stamp: performance.now() });
        listener.onStatus("up");
      }
    } else if (message.type === "update") {
      if (!up || message.seq <= seq) return;
      if (message.seq > seq + 1) return sync();
      seq = message.seq;
    } else if (message.type === "heartbeat") {
      syncing = false;
      if (message.seq > seq) sync();
    } else if (message.type === "ack" && pending.has(message.id)) {
      pending.get(message.id).seq = message.seq;
    }
    listener.onMessage(message);
    if (message.type === "error") finish(message.id, false);
    // An act is done once its effect has been drawn, whichever of ack and update came first.
    for (const [id, waiting] of pending) if (waiting.seq <= seq) finish(id, true);
  }

  return {
    open(handlers) {
      listener = handlers;
      connect();
      watch = setInterval(() => {
        const quiet = performance.now() - heard;
        if (socket && quiet > DEAD_MS) drop();
        else if (quiet > PING_MS) post({ type: "ping" });
      }, PING_MS / 2);
    },

    close() {
      clearInterval(watch);
      hangUp();
    },

    hint: () => post({ type: "hint" }),

    /** Submit an act. Resolves to whether the server stored it. */
    act({ stamp = performance.now(), args = {}, what = "", ...rest }) {
      if (!up && HELD.includes(rest.verb)) return Promise.resolve(false);
      if (rest.verb === "plunger") stamp = lastStamp = Math.max(stamp, lastStamp);
      const message = { type: "act", id: `${session}-${++count}`, stamp, what, args, ...rest };
      return new Promise((resolve) => {
        pending.set(message.id, { message, resolve, seq: Infinity });
        if (up) post(message);
      });
    },
  };
}
