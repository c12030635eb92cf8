// The messages of a desk's socket, as docs/protocol.md describes them.
// Every type in this folder is global, so a script names it in a JSDoc comment with no import.

// From the browser: blockworks/live/consumer.py and blockworks/railway/acts.py read these.

type Verb =
  | "key"
  | "plunger"
  | "button"
  | "switch"
  | "handle"
  | "signal"
  | "token"
  | "check"
  | "train"
  | "use"
  | "say"
  | "tell"
  | "form"
  | "paper"
  | "lock-key"
  | "write"
  | "strike"
  | "skip"
  | "sign-off"
  | "end";

type Args = Record<string, string>;

/** An act as the desk makes it. The socket fills in the rest. */
interface Act {
  verb: Verb;
  /** Left out of the acts that concern the whole station: skip, sign-off and end. */
  end?: string;
  what?: string;
  args?: Args;
  /** The browser's monotonic clock, in milliseconds. */
  stamp?: number;
}

interface ActMessage extends Act {
  type: "act";
  id: string;
  what: string;
  args: Args;
  stamp: number;
}

type ClientMessage = ActMessage | { type: "sync" | "ping" | "hint" };

// From the server: blockworks/live/messages.py and consumer.py write these.

/** Seconds since the midnight that began the drill's date. Speed 0 means stopped. */
interface ClockReading {
  time: number;
  speed: number;
}

interface RunStatus {
  seq: number;
  clock: ClockReading;
  /** By seat. A robot is always present. */
  present: Record<string, boolean>;
  robots: string[];
  paused: boolean;
  /** Only in learn mode: the seats for which the run is stopped after a critical act. */
  stopped?: string[];
  /** Drill seconds to the run's limit, and real seconds to its closing time. */
  left: { limit: number | null; closes: number | null };
}

interface InstructorNote {
  seq: number;
  time: number;
  by: string;
  text: string;
}

/** A `state` has the whole register and the latest notices. An `update` has only those that are new. */
interface ViewMessage extends RunStatus {
  type: "state" | "update";
  view: SeatView;
  rows: RegisterRow[];
  notices: Notice[];
  notes: InstructorNote[];
  /** Only in learn mode. */
  coach?: Advice;
  /** Only in learn mode. A signal or an answer is all that stops a skip. */
  owed?: boolean;
}

interface HeartbeatMessage extends RunStatus {
  type: "heartbeat";
}

interface AckMessage {
  type: "ack";
  id: string;
  seq: number;
}

interface ErrorMessage {
  type: "error";
  id?: string;
  reason: string;
}

interface CoachMessage {
  type: "coach";
  coach: Advice;
}

/** Never in an exam. Null takes the last slip away. */
interface SlipMessage {
  type: "slip";
  slip: BellSlip | null;
}

type ServerMessage = ViewMessage | HeartbeatMessage | AckMessage | ErrorMessage | CoachMessage | SlipMessage;

// The coach: assessments/robot/coach.py writes these.

interface AdvisedAct {
  end: string;
  /** `bell`, `press` and `release` are done with the plunger. */
  verb: Verb | "bell" | "press" | "release";
  what: string;
  hold: boolean;
  args: Args;
}

interface RegisterLesson {
  /** The key in the act's `args` that it is about. */
  name: string;
  stage: "explain" | "show" | "ask";
  /** Where the value comes from. */
  source: string;
  rule: string;
  /** The value in `args` is only an example. */
  own_words: boolean;
}

interface Advice {
  text: string;
  step: string | null;
  rule: string | null;
  why: string;
  /** The data-control to point at, or empty. */
  control: string;
  /** Null while there is only waiting to do. */
  act: AdvisedAct | null;
  refusal: string;
  /** The drill time at which the advice changes by itself. */
  until: number | null;
  /** Only with an entry in the register: assessments/robot/register_lessons.py. */
  lessons?: RegisterLesson[];
  /** Only with the control "go back": the event before which the drill could still be finished. */
  back_to?: number;
  critical: Critical | null;
  slip: BellSlip | null;
}
