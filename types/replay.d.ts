// A run as each desk saw it: assessments/instructor/review/replay_frames.py writes the recording.

type ViewChanges = Partial<Omit<SeatView, "ends">> & { ends?: Record<string, Partial<EndView>> };

/** The events of one instant. `event` is the index of the first. */
interface RecordedFrame<View> {
  time: number;
  event: number;
  desks: Record<string, View & { rows?: RegisterRow[]; notices?: Notice[] }>;
}

/** The first frame has each whole view, and the rest only what changed. */
interface Recording {
  frames: [RecordedFrame<{ view: SeatView }>, ...RecordedFrame<{ view?: ViewChanges }>[]];
}

/** All that one desk has shown, up to the frame being read. */
interface SeatHistory {
  view: SeatView;
  journal: Notice[];
  written: RegisterRow[];
}

interface DeskFrame extends Pick<ViewMessage, "view" | "rows" | "notices"> {
  /** How much of the seat's history there is by this frame. */
  journalLength: number;
  writtenLength: number;
}

interface TimelineFrame {
  time: number;
  event: number;
  /** Seconds along the timeline. */
  place: number;
  /** Some desk wrote or noted something. */
  isAct: boolean;
  desks: Record<string, DeskFrame>;
}

/** The player adds the clock. */
type TimelineMessage = Omit<DeskViewMessage, "clock"> | { type: "heartbeat" };

interface PlayerOptions {
  speed: () => number;
  /** Whether idle waits are cut short. */
  shortens: () => boolean;
  onMove: (place: number, playing: boolean) => void;
}

type Timeline = ReturnType<typeof import("../static/review/timeline.js").createTimeline>;
type Player = ReturnType<typeof import("../static/review/player.js").createPlayer>;

interface Window {
  /** Set in each frame of the replay page, once its desk is ready. */
  replayedDesk?: Desk;
}
