// What one seat hears and notices: blockworks/railway/notices.py writes these.

interface NoticeFields {
  time: number;
  end: string;
  /** This seat did it. */
  own: boolean;
  /** A sentence for the journal, or empty. */
  text: string;
}

/** A plunger went down or came up. */
interface BeatNotice extends NoticeFields {
  kind: "beat" | "lift";
  /** In seconds. Only the distance between stamps means anything. */
  stamp: number;
  needle: Needle;
}

/** A whole code was decoded. */
interface BellNotice extends NoticeFields {
  kind: "bell";
  code: string;
  held: boolean;
}

/** A press that works the instrument, and is no bell signal. Only the seat that pressed is told which button. */
interface PressNotice extends NoticeFields {
  kind: "press";
  what?: string;
}

/** A lock held. `text` is the reason. */
interface RefusalNotice extends NoticeFields {
  kind: "refused";
  verb: AdvisedAct["verb"];
  what: string;
}

interface MovementNotice extends NoticeFields {
  kind: "movement";
  what: TrainPhase | "missed" | "coupled" | "accounted";
}

interface IndicationNotice extends NoticeFields {
  kind: "indication";
  what: "tgt" | "closed" | "on-line" | "arrived" | "free" | "counter";
}

/** An act was done. A far seat's skip, sign-off or end has no `what`. */
interface ActNotice extends NoticeFields {
  kind: Exclude<Verb, "plunger" | "button"> | "release";
  what?: string;
}

/** The needle jerked, a token came out, or staff said something. */
interface PlainNotice extends NoticeFields {
  kind: "jerk" | "token-out" | "cue";
}

/** Those that wait their turn in the ringer. */
type RungNotice = BeatNotice | BellNotice | PressNotice;

type Notice = RungNotice | RefusalNotice | MovementNotice | IndicationNotice | ActNotice | PlainNotice;
