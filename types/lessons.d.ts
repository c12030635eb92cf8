// The data of the tour and the bell trainer: assessments/practice/lessons/ writes these.

interface TourPart {
  /** Its data-part in the drawing. */
  part: string;
  /** How the instrument is posed: changes to its view, data attributes for its drawing, and a notice. */
  view?: Partial<EndView>;
  drawing?: Record<string, string>;
  notice?: Notice;
}

interface TourData {
  end: EndView;
  parts: TourPart[];
}

interface BellSignal {
  code: string;
  name: string;
  dots: string;
  /** When each beat falls, in seconds. */
  beats: number[];
}

interface TrainerData {
  rhythm: Rhythm;
  /** The most beats in a code. */
  most: number;
  signals: BellSignal[];
}

interface RoundProgress {
  turn: number;
  score: number;
  size: number;
  left: number;
}

type TrainerQuestion = RoundProgress & { tally: string; again: boolean } & (
    | { mode: "send"; name: string }
    | { mode: "recognise"; code: string; beats: number[]; choices: [code: string, name: string][] }
  );

interface TrainerResult extends RoundProgress {
  mode: TrainerQuestion["mode"];
  result: string;
  missed: BellSignal[];
}

interface TrainerReply {
  next: TrainerQuestion | TrainerResult;
  /** Only in the reply to an answer. */
  verdict?: { right: boolean; said: string; signal: BellSignal };
}
