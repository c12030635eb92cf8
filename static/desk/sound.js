// The desk's sounds, synthesised. Browsers keep audio off until unlock() is called from a press.
// It makes these three, and play() and buzz() go no further until it has.
/** @type {AudioContext} */
let context;
/** @type {GainNode} */
let output;
/** @type {AudioBuffer} */
let hiss;
let muted = false;
/** The last stroke of each pitch. @type {Partial<Record<number, GainNode>>} */
const ringing = {};
/**
 * Each end's buzzer, and the oscillators that sound it.
 * @type {Map<string, { kind: Buzzer, sources: OscillatorNode[] }>}
 */
const buzzers = new Map();

export function unlock() {
  if (!window.AudioContext) return Promise.resolve();
  if (!context) {
    context = new AudioContext();
    output = new GainNode(context, { gain: muted ? 0 : 0.7 });
    output.connect(new DynamicsCompressorNode(context, { threshold: -6 })).connect(context.destination);
    hiss = context.createBuffer(1, context.sampleRate, context.sampleRate);
    const samples = hiss.getChannelData(0);
    for (let i = 0; i < samples.length; i++) samples[i] = Math.random() * 2 - 1;
    for (const [key, { kind }] of [...buzzers]) buzz(key, kind);
  }
  return context.resume().catch(() => {});
}

export const isUnlocked = () => context?.state === "running";

/** @param {boolean} value */
export function setMuted(value) {
  muted = value;
  if (output) output.gain.value = muted ? 0 : 0.7;
}

/** @param {SoundName} name */
export function play(name) {
  if (isUnlocked() && !muted) SOUNDS[name]();
}

/**
 * Starts an end's buzzer, or stops it with "". Train On Line is intermittent and arrival continuous.
 * @param {string} key @param {Buzzer} kind
 */
export function buzz(key, kind) {
  for (const source of buzzers.get(key)?.sources ?? []) source.stop();
  const sources = kind && context ? reed(kind === "on-line") : [];
  buzzers.set(key, { kind, sources });
  for (const source of sources) source.start();
}

/** @param {boolean} intermittent */
function reed(intermittent) {
  const level = intermittent ? 0.04 : 0.06;
  const source = new OscillatorNode(context, { type: "sawtooth", frequency: intermittent ? 310 : 233 });
  const gate = new GainNode(context, { gain: level });
  source
    .connect(new BiquadFilterNode(context, { frequency: 1800, Q: 4 }))
    .connect(gate)
    .connect(output);
  if (!intermittent) return [source];
  const interrupter = new OscillatorNode(context, { type: "square", frequency: 1.25 });
  // A square wave comes out at about 0.85 of full height, and must shut the gate.
  interrupter.connect(new GainNode(context, { gain: level / 0.85 })).connect(gate.gain);
  return [source, interrupter];
}

/**
 * @param {AudioScheduledSourceNode} source @param {AudioNode} last
 * @param {number} level @param {number} length @param {Envelope} options
 */
function shape(source, last, level, length, { at = 0, attack = 0.002, hold = 0, to = output } = {}) {
  const start = context.currentTime + at;
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain.setValueAtTime(0, start).linearRampToValueAtTime(level, start + attack);
  envelope.gain.setValueAtTime(level, start + attack + hold).exponentialRampToValueAtTime(0.0005, start + length);
  last.connect(envelope).connect(to);
  source.start(start);
  source.stop(start + length);
}

/** @param {number} frequency @param {number} level @param {number} length @param {Envelope} [options] */
function tone(frequency, level, length, options) {
  const source = new OscillatorNode(context, { frequency });
  shape(source, source, level, length, options);
}

/** @type {typeof tone} */
function noise(frequency, level, length, options) {
  const source = new AudioBufferSourceNode(context, { buffer: hiss, loop: true });
  const filter = new BiquadFilterNode(context, { type: "bandpass", frequency, Q: 1.5 });
  shape(source, source.connect(filter), level, length, options);
}

/** @param {number} frequency @param {number} level */
function knock(frequency, level, at = 0) {
  tone(frequency, level, 0.09, { at });
  tone(frequency * 2.7, level / 3, 0.05, { at });
  noise(frequency * 5, level, 0.04, { at });
}

/**
 * The hammer damps the last stroke, which keeps fast beats countable.
 * @param {number} pitch @param {[ratio: number, level: number, seconds: number][]} partials
 */
function strike(pitch, partials) {
  ringing[pitch]?.gain.setTargetAtTime(0, context.currentTime, 0.004);
  const to = new GainNode(context);
  ringing[pitch] = to;
  to.connect(output);
  for (const [ratio, level, length] of partials) tone(pitch * ratio, level, length, { to });
  tone(pitch, 0.3, 0.12, { to });
  noise(pitch * 3, 0.5, 0.025);
}

// biome-ignore format: a table, with one sound to a line
export const SOUNDS = {
  bell: () => strike(1180, [[1, 0.16, 1.3], [1.004, 0.05, 1.1], [2.32, 0.16, 0.5], [4.25, 0.1, 0.22], [6.63, 0.06, 0.1]]),
  gong: () => strike(392, [[1, 0.18, 1.7], [1.01, 0.06, 1.4], [1.59, 0.14, 0.6], [2.76, 0.16, 0.35], [5.4, 0.09, 0.15]]),
  plunger: () => knock(190, 0.3),
  button: () => knock(340, 0.2),
  switch: () => { knock(1100, 0.15); knock(480, 0.3, 0.05); },
  relay: () => { for (const at of [0, 0.06, 0.15]) knock(1400, 0.08, at); },
  counter: () => { knock(1900, 0.12); knock(760, 0.15, 0.08); },
  handle: () => { noise(900, 0.12, 0.2, { attack: 0.08 }); knock(260, 0.2, 0.08); knock(130, 0.5, 0.22); },
  key: () => { noise(4200, 0.15, 0.12, { attack: 0.04 }); knock(900, 0.2, 0.16); },
  lever: () => { knock(520, 0.2); noise(500, 0.2, 0.35, { attack: 0.2 }); knock(85, 0.7, 0.33); },
  locked: () => { knock(105, 0.55); knock(95, 0.3, 0.09); },
  token: () => {
    noise(600, 0.2, 0.35, { attack: 0.25 });
    for (const [i, at] of [0.35, 0.57, 0.68, 0.74].entries()) knock(680, 0.4 / (i + 1), at);
  },
  receiver: () => { for (const at of [0, 0.09, 0.18, 0.27]) knock(420, 0.12, at); knock(170, 0.45, 0.48); },
  whistle: () => {
    for (const [i, pitch] of [311, 370, 622, 740, 933].entries()) {
      tone(pitch, 0.12 / (1 + i / 2), 1.2, { attack: 0.08, hold: 0.6 });
    }
  },
  phone: () => { knock(330, 0.15); noise(1700, 0.06, 0.3, { at: 0.05, hold: 0.1 }); },
  pen: () => { for (const at of [0, 0.11, 0.19]) noise(5200, 0.07, 0.1, { at, attack: 0.03 }); },
};
