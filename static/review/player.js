// Moves along a reel, and keeps every desk at the same moment.
// A tab that was hidden must not leap when it comes back.
const LONGEST_TICK = 0.5;

export function createPlayer(reel, desks, { speed, shortens, onMove }) {
  let place = 0, index = 0, playing = false, ticked = 0, request = 0;

  // Seconds of the timeline to each real second.
  const rate = () => speed() / (shortens() ? 1 : Math.max(1, reel.pace(index)));

  function feed(messageFor) {
    const clock = { time: reel.timeAt(place), speed: playing ? rate() * reel.pace(index) : 0 };
    for (const [seat, desk] of desks) desk.receive({ ...messageFor(seat), clock });
  }

  function moved() {
    feed(() => ({ type: "heartbeat" }));
    onMove(place, playing);
  }

  function tick(now) {
    const next = reel.frames[index + 1]?.place ?? reel.length;
    const reach = place + Math.min(LONGEST_TICK, Math.max(0, now - ticked) / 1000) * rate();
    // A wait at its full length must not be left at the pace of a shortened one, nor the reverse.
    place = Math.min(reel.length, shortens() ? reach : Math.min(reach, next));
    ticked = now;
    while (index < reel.indexAt(place)) {
      index += 1;
      feed((seat) => reel.update(seat, index, speed() <= 1));
    }
    playing = place < reel.length;
    if (playing) request = requestAnimationFrame(tick);
    moved();
  }

  function seek(to) {
    place = Math.max(0, Math.min(reel.length, to));
    index = reel.indexAt(place);
    feed((seat) => reel.state(seat, index));
    onMove(place, playing);
  }

  function pause() {
    playing = false;
    cancelAnimationFrame(request);
    seek(place);
  }

  return {
    seek, pause,
    place: () => place,

    toggle() {
      if (playing) return pause();
      if (place >= reel.length) seek(0);
      playing = true;
      ticked = performance.now();
      request = requestAnimationFrame(tick);
      moved();
    },
  };
}
