// Moves along a timeline, and keeps every desk at the same moment.
// A tab that was hidden must not leap when it comes back.
const LONGEST_TICK = 0.5;

/** @param {Timeline} timeline @param {[seat: string, desk: Desk][]} desks @param {PlayerOptions} options */
export function createPlayer(timeline, desks, { speed, shortens, onMove }) {
  let place = 0;
  let index = 0;
  let playing = false;
  let ticked = 0;
  let request = 0;

  // Seconds of the timeline to each real second.
  const rate = () => speed() / (shortens() ? 1 : Math.max(1, timeline.pace(index)));

  /** @param {(seat: string) => TimelineMessage} messageFor */
  function feed(messageFor) {
    const clock = { time: timeline.timeAt(place), speed: playing ? rate() * timeline.pace(index) : 0 };
    for (const [seat, desk] of desks) desk.receive({ ...messageFor(seat), clock });
  }

  function moved() {
    feed(() => ({ type: "heartbeat" }));
    onMove(place, playing);
  }

  /** @param {number} now */
  function tick(now) {
    const next = timeline.frames[index + 1]?.place ?? timeline.length;
    const reach = place + Math.min(LONGEST_TICK, Math.max(0, now - ticked) / 1000) * rate();
    // A wait at its full length must not be left at the pace of a shortened one, nor the reverse.
    place = Math.min(timeline.length, shortens() ? reach : Math.min(reach, next));
    ticked = now;
    while (index < timeline.indexAt(place)) {
      index += 1;
      feed((seat) => timeline.update(seat, index, speed() <= 1));
    }
    playing = place < timeline.length;
    if (playing) request = requestAnimationFrame(tick);
    moved();
  }

  /** @param {number} to */
  function seek(to) {
    place = Math.max(0, Math.min(timeline.length, to));
    index = timeline.indexAt(place);
    feed((seat) => timeline.state(seat, index));
    onMove(place, playing);
  }

  function pause() {
    playing = false;
    cancelAnimationFrame(request);
    seek(place);
  }

  return {
    seek,
    pause,
    place: () => place,

    toggle() {
      if (playing) return pause();
      if (place >= timeline.length) seek(0);
      playing = true;
      ticked = performance.now();
      request = requestAnimationFrame(tick);
      moved();
    },
  };
}
