# South Central Railway's list. `like` borrows all else from the circumstance that BWM has for the same thing.
rule: SCR 8.1
book: scr
technician: Signal Inspector
resuming: {self: SCR 8.1, technician: SCR 8.1}
items:
  a: {like: bwm-4.29-1}
  b: {like: bwm-4.29-2}
  c: {like: bwm-4.29-3}
  d: {like: bwm-4.29-4}
  e: {like: bwm-4.29-5}
  f: {like: bwm-4.29-6}
  g: {like: bwm-4.29-7}
  h: {like: bwm-4.29-8}
  i: {like: bwm-4.29-9}
  j: {like: bwm-4.29-10, title: "The instrument or its battery counter is unlocked, or its seal broken",
      strike: ['fault name="shows seal"'], symptom: The lead seal on the instrument's case has been cut.}
  k: {like: bwm-4.29-11}
  k2: {like: bwm-4.29-11b, item: k}
  l: {like: bwm-4.29-12, covers: [SCR 8.2]}
  m: {like: bwm-4.29-13}
  "n": {like: bwm-4.29-14}
  o: {like: bwm-4.29-15}
  p: {like: bwm-4.29-16}
  q: {like: bwm-4.29-17}
  r: {like: bwm-4.29-18}
  s: {like: bwm-4.29-19}
  t: {like: bwm-4.29-20, resume: technician}
  u: {like: bwm-4.29-21}
  v: {like: bwm-4.29-22}
  v2: {like: bwm-4.29-22b, item: v}
  w: {like: bwm-4.29-23}
  x: {like: bwm-4.29-24, form: t462}
  x2: {like: bwm-4.29-24, item: x, title: A track machine must enter a line block, special: machine, form: t465,
       symptom: "A line block is now in force. Keep %(first)s, and send track machine %(machine)s in to work and come back.",
       cleared: "The line block is removed, and the section is clear of the track machine."}
  "y": {like: bwm-4.29-25}
  z: {like: bwm-4.29-26}
