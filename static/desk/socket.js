// The socket: numbered updates, acknowledgements, reconnection. It knows nothing of the page.
const PING_MS = 4000;
const DEAD_MS = 12000;
const RETRY_MS = [250, 500, 1000, 2000, 3000];

/** Acts that mean something only at the moment of the hand. @type {Verb[]} */
const HELD = ["plunger", "button"];

/** @param {string} url */
export function createSocket(url) {
  const session = crypto.getRandomValues(new Uint32Array(2)).reduce((id, n) => id + n.toString(36), "");
  /** @type {Map<string, { message: ActMessage, resolve: (stored: boolean) => void, seq: number }>} */
  const pending = new Map();
  /** @type {WebSocket | null} */
  let socket = null;
  /** @type {SocketListener | null} */
  let listener = null;
  let pingTimer = 0;
  let retryTimer = 0;
  let up = false;
  let syncing = false;
  let seq = -1;
  let count = 0;
  let tries = 0;
  let receivedAt = 0;
  let lastStamp = 0;

  /** @param {ClientMessage} message */
  function post(message) {
    if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
  }

  /** @param {string} id @param {boolean} stored */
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
    receivedAt = performance.now();
    socket.onmessage = (event) => receive(JSON.parse(event.data));
    socket.onclose = reconnect;
  }

  function disconnect() {
    clearTimeout(retryTimer);
    if (!socket) return;
    socket.onmessage = socket.onclose = null;
    socket.close();
    socket = null;
  }

  function reconnect() {
    disconnect();
    up = syncing = false;
    // The server lets go of the plunger, and a beat sent late would ring a code nobody meant.
    for (const [id, { message }] of pending) if (HELD.includes(message.verb)) finish(id, false);
    listener?.onStatus("down");
    retryTimer = setTimeout(connect, RETRY_MS[Math.min(tries++, RETRY_MS.length - 1)] * (1 + Math.random() / 2));
  }

  /** @param {ServerMessage} message */
  function receive(message) {
    receivedAt = performance.now();
    if (message.type === "state") {
      seq = message.seq;
      syncing = false;
      if (!up) {
        up = true;
        tries = 0;
        for (const waiting of pending.values()) post({ ...waiting.message, stamp: performance.now() });
        listener?.onStatus("up");
      }
    } else if (message.type === "update") {
      if (!up || message.seq <= seq) return;
      if (message.seq > seq + 1) return sync();
      seq = message.seq;
    } else if (message.type === "heartbeat") {
      syncing = false;
      if (message.seq > seq) sync();
    } else if (message.type === "ack") {
      const waiting = pending.get(message.id);
      if (waiting) waiting.seq = message.seq;
    }
    listener?.onMessage(message);
    if (message.type === "error" && message.id) finish(message.id, false);
    // An act is done once its effect has been drawn, whichever of ack and update came first.
    for (const [id, waiting] of pending) if (waiting.seq <= seq) finish(id, true);
  }

  return {
    /** @param {SocketListener} handlers */
    open(handlers) {
      listener = handlers;
      connect();
      pingTimer = setInterval(() => {
        const quiet = performance.now() - receivedAt;
        if (socket && quiet > DEAD_MS) reconnect();
        else if (quiet > PING_MS) post({ type: "ping" });
      }, PING_MS / 2);
    },

    close() {
      clearInterval(pingTimer);
      disconnect();
    },

    hint: () => post({ type: "hint" }),

    /** Submits an act. Resolves to whether the server stored it. @param {Act} act @returns {Promise<boolean>} */
    act({ stamp = performance.now(), args = {}, what = "", end, verb }) {
      if (!up && HELD.includes(verb)) return Promise.resolve(false);
      if (verb === "plunger") stamp = lastStamp = Math.max(stamp, lastStamp);
      /** @type {ActMessage} */
      const message = { type: "act", id: `${session}-${++count}`, stamp, what, args, end, verb };
      return new Promise((resolve) => {
        pending.set(message.id, { message, resolve, seq: Infinity });
        if (up) post(message);
      });
    },
  };
}
