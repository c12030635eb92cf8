// What one seat can see: blockworks/railway/view.py writes these.

type HandlePosition = "closed" | "tgt" | "tcf";
type Needle = "rest" | "left" | "right";
type Aspect = "on" | "off";
type Direction = "up" | "down";
type KeyPlace = "in" | "hand" | "use" | "given" | "kept" | "lost";
type Buzzer = "" | "on-line" | "arrival";

/** The seconds that make a pause, end a code and prolong a beat. */
interface Rhythm {
  pause: number;
  silence: number;
  prolong: number;
}

/** A train may put the arm back to on while its lever stays off. */
interface SignalView {
  lever: Aspect;
  aspect: Aspect;
}

/** The fields of an end that hold a signal. The British section signal is held in `lss`. */
type SignalField = "lss" | "home" | "distant";

type ReadToken = { read: true; number: string; class: string; codes: string };
type Token = ReadToken | { read: false };

interface PrivateNumber {
  number: string;
  used: boolean;
  note: string;
}

/** What every tokenless instrument adds to its end. An instrument's own additions are typed in its drawing.js. */
interface TokenlessFields {
  train_on_line: boolean;
  free: boolean;
  snr: boolean;
  buzzer: Buzzer;
  counters: Record<string, number>;
  /** The button that is down beside the plunger, or empty. */
  button: string;
}

/** One instrument, with its signals and papers. */
interface EndView extends Partial<TokenlessFields> {
  instrument: string;
  token_class: string;
  bell: "bell" | "gong";
  /** Where the far station lies on the diagram. */
  side: "left" | "right";
  /** That of a train leaving by this end. */
  direction: Direction;
  far: { seat: string; name: string; code: string };
  far_rhythm: Rhythm;
  /** Empty if the instrument has no station master's key. */
  key: "in" | "out" | "";
  /** Empty while a panel is dark. */
  handle: HandlePosition | "";
  plunger: boolean;
  /** The far plunger is down. */
  incoming: boolean;
  damage: string[];
  means: string;
  needle: Needle;
  balance: number;
  lss: SignalView;
  home: SignalView;
  distant: SignalView;
  signals: (SignalField | "section")[];
  /** The one in the station master's hand. */
  token: Token | null;
  /** A token is in safe custody. */
  kept: boolean;
  /** By lock: where its key is, and what that key controls. */
  locks: Partial<Record<string, KeyPlace>>;
  fittings: Partial<Record<string, string>>;
  /** The form that is written out and not yet handed over, or empty. */
  paper: string;
  sheet: PrivateNumber[];
}

type TokenlessEndView = EndView & TokenlessFields;

type TrainPhase = "waiting" | "leaving" | "section" | "stopped" | "siding" | "held" | "entering" | "arrived";

interface TrainView {
  number: string;
  description: string;
  direction: Direction;
  end: string;
  outbound: boolean;
  phase: TrainPhase;
  kind: "stopping" | "through" | "shunt" | "special";
  /** It is returning to the end that it left. */
  back: boolean;
  /** The part of the section that it covers from `since` to `until`, as fractions. */
  stretch: [number, number];
  /** The args that `token give` needs. */
  asks: string[];
  since: number;
  /** Null while it stands. */
  until: number | null;
  has_token: boolean;
}

interface SeatView {
  seat: string;
  station: { name: string; code: string };
  date: string;
  signed_off: string[];
  over: boolean;
  can_skip: boolean;
  rhythm: Rhythm;
  /** By key: `X:Y` is X's instrument towards Y. */
  ends: Record<string, EndView>;
  trains: TrainView[];
}

interface RegisterEntry {
  column: string;
  text: string;
  ink: "blue" | "red";
  initials: string;
  struck: boolean;
}

interface RegisterRow {
  end: string;
  row: number;
  entries: RegisterEntry[];
  by_staff: boolean;
}
