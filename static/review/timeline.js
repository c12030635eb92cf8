// A recording laid along the timeline. A place is seconds along it, with each idle wait cut short.
const LONGEST_WAIT = 4;
// Acts of one instant, or done while the clock stood, still get a place each.
const SHORTEST_GAP = 0.05;
const JOURNAL = 60;

/**
 * The last index whose value is no greater than `wanted`, or 0.
 * @param {TimelineFrame[]} frames @param {"place" | "time" | "event"} name @param {number} wanted
 */
function lastUpTo(frames, name, wanted) {
  let low = 0;
  let high = frames.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (frames[middle][name] <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** @param {SeatView} view @param {ViewChanges} changes @returns {SeatView} */
function patched(view, changes) {
  const ends = { ...view.ends };
  for (const [key, end] of Object.entries(changes.ends ?? {})) ends[key] = { ...ends[key], ...end };
  return { ...view, ...changes, ends };
}

/** Gives each frame its place and each desk's whole view. @param {Recording} recording */
function layOut(recording) {
  /** @type {Record<string, SeatHistory>} */
  const seats = {};
  for (const [seat, { view }] of Object.entries(recording.frames[0].desks)) {
    seats[seat] = { view, journal: [], written: [] };
  }
  /** @type {TimelineFrame[]} */
  const frames = [];
  for (const { time, event, desks } of recording.frames) {
    const last = frames.at(-1);
    const place = last ? last.place + Math.min(LONGEST_WAIT, Math.max(SHORTEST_GAP, time - last.time)) : 0;
    /** @type {TimelineFrame} */
    const frame = { time, event, place, isAct: false, desks: {} };
    for (const [seat, history] of Object.entries(seats)) {
      const { view: changes, rows = [], notices = [] } = desks[seat];
      if (changes) history.view = patched(history.view, changes);
      const { view, journal, written } = history;
      journal.push(...notices.filter((notice) => notice.text));
      written.push(...rows);
      frame.desks[seat] = { view, rows, notices, journalLength: journal.length, writtenLength: written.length };
      frame.isAct ||= rows.length > 0 || notices.some((notice) => notice.text);
    }
    frames.push(frame);
  }
  return { seats, frames };
}

/** @param {Recording} recording */
export function createTimeline(recording) {
  const { seats, frames } = layOut(recording);
  const length = frames[frames.length - 1].place;
  /** @param {number} place */
  const indexAt = (place) => lastUpTo(frames, "place", place);

  /** Drill seconds to each second of the timeline, after this frame. @param {number} index */
  function pace(index) {
    const [here, next] = [frames[index], frames.at(index + 1)];
    return next ? (next.time - here.time) / (next.place - here.place) : 0;
  }

  return {
    frames,
    indexAt,
    pace,
    length,

    /** @param {number} place */
    timeAt(place) {
      const index = indexAt(place);
      return frames[index].time + (place - frames[index].place) * pace(index);
    },

    /** @param {number} event */
    placeOfEvent: (event) => frames[lastUpTo(frames, "event", event)].place,

    /** @param {number} time */
    placeOfTime(time) {
      const index = lastUpTo(frames, "time", time);
      return frames[index].place + (pace(index) && Math.max(0, time - frames[index].time) / pace(index));
    },

    /** The place of the next act, or the last, that any desk noted. @param {number} place @param {number} way */
    step(place, way) {
      /** @param {TimelineFrame} frame */
      const beyond = (frame) => frame.isAct && (frame.place - place) * way > 0;
      return way > 0 ? (frames.find(beyond)?.place ?? length) : (frames.findLast(beyond)?.place ?? 0);
    },

    /**
     * The instrument at which this seat saw something happen, at this place.
     * @param {string} seat @param {number} place
     */
    endAt(seat, place) {
      const { rows, notices } = frames[indexAt(place)].desks[seat];
      return (rows.at(0) ?? notices.at(0))?.end;
    },

    /** @param {string} seat @param {number} index @returns {TimelineMessage} */
    state(seat, index) {
      const { view, journalLength, writtenLength } = frames[index].desks[seat];
      const { journal, written } = seats[seat];
      const rows = new Map(written.slice(0, writtenLength).map((row) => [`${row.end} ${row.row}`, row]));
      const notices = journal.slice(Math.max(0, journalLength - JOURNAL), journalLength);
      return { type: "state", seq: index, view, rows: [...rows.values()], notices };
    },

    /**
     * Beats keep their own rhythm, so a fast replay leaves them out and tells the whole code.
     * @param {string} seat @param {number} index @param {boolean} withBeats @returns {TimelineMessage}
     */
    update(seat, index, withBeats) {
      const { view, rows, notices } = frames[index].desks[seat];
      const shown = notices.filter(({ kind }) => withBeats || (kind !== "beat" && kind !== "lift"));
      return { type: "update", seq: index, view, rows, notices: shown };
    },
  };
}
