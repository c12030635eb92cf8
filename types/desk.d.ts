// What the modules in static/desk/ hand to each other.

/** An HTML or SVG element. The handlers come first, so that a listener's event has its proper type. */
type PageElement = GlobalEventHandlers & Element & HTMLOrSVGElement & ElementCSSInlineStyle;

/** Values for a sentence's blanks, or for data attributes. */
type Values = Record<string, string | number | boolean>;

/** What holds a control down: a pointer's id, a key's code, or "click". */
type Holder = number | string;

type LinkStatus = "up" | "down";

/** A replay has a clock, but no other desks to be present and no instructor. */
type Replayed<Message extends ServerMessage, Kept extends keyof Message> = Pick<Message, "type" | Kept> &
  Partial<Message>;
type DeskViewMessage = Replayed<ViewMessage, "clock" | "seq" | "view" | "rows" | "notices">;
type DeskStatusMessage = DeskViewMessage | Replayed<HeartbeatMessage, "clock">;
type DeskMessage = DeskStatusMessage | AckMessage | ErrorMessage | CoachMessage | SlipMessage;

interface Desk {
  receive: (message: DeskMessage) => void;
  setLink: (status: LinkStatus) => void;
}

interface SocketListener {
  onMessage: (message: ServerMessage) => void;
  onStatus: (status: LinkStatus) => void;
}

/** What every part of a desk may use. */
interface DeskContext {
  /** The visitor may see this desk, but not work it. */
  watching: boolean;
  /** In a replay a `state` may be an earlier one, so it replaces what is written. */
  isReplay: boolean;
  clock: StationClock;
  /** Null if the drill has no printed forms. */
  forms: ReturnType<typeof import("../static/desk/forms.js").createForms> | null;
  askHanding: ReturnType<typeof import("../static/desk/handing.js").createHanding>;
  act: (act: Act) => Promise<boolean>;
  isLinked: () => boolean;
  /** Says why something did not happen, where it cannot be missed. */
  toast: (text: string) => void;
  /** Opens the dialog of that name. Resolves to whether the answer was yes. */
  confirm: (name: string) => Promise<boolean>;
  /** An end has rung, buzzed or spoken. `own` is true if this seat was the cause. */
  onCall: (key: string, own: boolean, text: string) => void;
  /** Shows what was waiting for the bells to stop, if they have. */
  flushDeferred: () => void;
}

/** A part of an end that is redrawn from each view. */
interface EndPart {
  show: (end: EndView, view: SeatView) => void;
}

interface PlungerOptions {
  rhythm: () => Rhythm;
  /** Whether it may be pressed now. */
  ready: () => boolean;
  /** Whether a prolonged beat stays down when it is let go. */
  latches: () => boolean;
  onLatch: (latched: boolean) => void;
  send: (what: "down" | "up" | "settle", stamp: number) => void;
  before?: (prolonging: boolean) => void;
  after?: (ended: boolean) => void;
}

interface ButtonsOptions extends Pick<PlungerOptions, "ready" | "latches"> {
  plunger: Plunger;
  /** The button that the server takes to be down, or empty. */
  reported: () => string;
  send: (what: string) => Promise<boolean>;
  onChange: (latched: string) => void;
}

interface JournalLine extends Pick<NoticeFields, "time" | "text"> {
  kind: Notice["kind"] | "message";
  own?: boolean;
}

interface RegisterCell {
  td: HTMLTableCellElement;
  column: string;
  label: string;
  /** A note's own cell has none. */
  input: HTMLInputElement | null;
  entries: RegisterEntry[];
}

/** What the coach points at. */
interface CoachTarget {
  element: PageElement;
  how: "press" | "type" | "choose" | "ring" | "hold" | "release";
  /** The figure that goes with it. */
  name?: string;
  /** A second button, held at the same time. */
  also?: PageElement | null;
  /** It opens or shuts the folded phrases, which the coach does for the trainee. */
  unfolds?: boolean;
}

/** Something to type or choose, in the desk's own words. */
type CoachFigure = [name: string, label: string, value: string];

/** In seconds, apart from the node that the sound goes to. */
interface Envelope {
  at?: number;
  attack?: number;
  hold?: number;
  to?: AudioNode;
}

type SoundName = keyof typeof import("../static/desk/sound.js").SOUNDS;
type StationClock = ReturnType<typeof import("../static/desk/clock.js").createClock>;
type Plunger = ReturnType<typeof import("../static/desk/plunger.js").createPlunger>;
type Journal = ReturnType<typeof import("../static/desk/journal.js").createJournal>;
type RowOnPage = ReturnType<typeof import("../static/desk/register-row.js").createRow>;
type DeskEnd = Awaited<ReturnType<typeof import("../static/desk/end.js").createEnd>>;
