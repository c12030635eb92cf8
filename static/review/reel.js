// A recording laid along the timeline. A place is seconds along it, with each idle wait cut short.
const LONGEST_WAIT = 4;
// Acts of one instant, or done while the clock stood, still get a place each.
const SHORTEST_GAP = 0.05;
const JOURNAL = 60;

/** The last index whose value is no greater than `wanted`, or 0. */
function lastUpTo(frames, name, wanted) {
  let low = 0, high = frames.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (frames[middle][name] <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

function patched(view, changes) {
  if (!view || !changes) return view ?? changes;
  const ends = Object.entries(view.ends).map(([key, end]) => [key, { ...end, ...changes.ends?.[key] }]);
  return { ...view, ...changes, ends: Object.fromEntries(ends) };
}

export function createReel({ frames }) {
  const seats = Object.fromEntries(Object.keys(frames[0].desks).map((seat) => [seat, { told: [], written: [] }]));
  frames.forEach((frame, index) => {
    const last = frames[index - 1];
    frame.place = last ? last.place + Math.min(LONGEST_WAIT, Math.max(SHORTEST_GAP, frame.time - last.time)) : 0;
    for (const [seat, { told, written }] of Object.entries(seats)) {
      const { view, rows = [], notices = [] } = frame.desks[seat];
      told.push(...notices.filter((notice) => notice.text));
      written.push(...rows);
      frame.desks[seat] = { view: patched(last?.desks[seat].view, view), rows, notices, told: told.length, written: written.length };
      frame.isAct ||= rows.length > 0 || notices.some((notice) => notice.text);
    }
  });
  const indexAt = (place) => lastUpTo(frames, "place", place);

  /** Drill seconds to each second of the timeline, after this frame. */
  function pace(index) {
    const [here, next] = [frames[index], frames[index + 1]];
    return next ? (next.time - here.time) / (next.place - here.place) : 0;
  }

  return {
    frames, indexAt, pace,
    length: frames.at(-1).place,

    timeAt(place) {
      const index = indexAt(place);
      return frames[index].time + (place - frames[index].place) * pace(index);
    },

    placeOf({ event, time }) {
      if (event !== undefined) return frames[lastUpTo(frames, "event", Number(event))].place;
      const index = lastUpTo(frames, "time", Number(time));
      return frames[index].place + (pace(index) && Math.max(0, time - frames[index].time) / pace(index));
    },

    /** The place of the next act, or the last, that any desk noted. */
    step(place, way) {
      const beyond = (frame) => frame.isAct && (frame.place - place) * way > 0;
      return way > 0 ? (frames.find(beyond) ?? frames.at(-1)).place : (frames.findLast(beyond) ?? frames[0]).place;
    },

    /** The instrument at which this seat saw something happen, at this place. */
    endAt(seat, place) {
      const { rows, notices } = frames[indexAt(place)].desks[seat];
      return (rows[0] ?? notices[0])?.end;
    },

    state(seat, index) {
      const { view, told, written } = frames[index].desks[seat];
      const rows = new Map(seats[seat].written.slice(0, written).map((row) => [`${row.end} ${row.row}`, row]));
      return { type: "state", seq: index, view, rows: [...rows.values()], notices: seats[seat].told.slice(Math.max(0, told - JOURNAL), told) };
    },

    /** Beats keep their own rhythm, so a fast replay leaves them out and tells the whole code. */
    update(seat, index, withBeats) {
      const { view, rows, notices } = frames[index].desks[seat];
      return { type: "update", seq: index, view, rows, notices: notices.filter(({ kind }) => withBeats || !["beat", "lift"].includes(kind)) };
    },
  };
}
