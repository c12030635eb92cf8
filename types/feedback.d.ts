// What went wrong: assessments/robot/bell_slips.py and criticals.py write these.

/** In seconds. */
interface DrawnBeat {
  at: number;
  length: number;
  /** The gap before it, if that is a pause or should have been one. */
  gap: number | null;
  wrong_gap: boolean;
  wrong: boolean;
}

interface DrawnRhythm {
  label: string;
  beats: DrawnBeat[];
}

interface BellSlip {
  number: number;
  end: string;
  kinds: (
    | "too-many"
    | "too-few"
    | "pause"
    | "no-pause"
    | "not-held"
    | "held"
    | "button"
    | "let-go"
    | "out-of-turn"
    | "none-due"
  )[];
  text: string;
  sent: DrawnRhythm;
  due: DrawnRhythm;
  offer_relaxed: boolean;
}

interface Consequence {
  scene: "head-on" | "rear-end" | "obstruction" | "vehicles";
  /** The train that does the damage is leaving this station. */
  outbound: boolean;
  text: string;
}

interface Critical {
  kind: string;
  end: string;
  time: number;
  happened: string;
  due: string;
  why: string;
  rule: string;
  consequence: Consequence;
  /** How many of the run's events a retry keeps, and the drill time of the last. */
  back_to: { event: number; time: number };
}
