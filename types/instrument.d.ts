// What an instrument's static/drawing.js must export. scripts/check-js holds every instrument's folder to it.

/** Submits an act at one end. Resolves to whether the server stored it. */
type Send = (verb: Verb, what: string, args?: Args, stamp?: number) => Promise<boolean>;

/** `End` is the view of an end, with whatever the instrument's machine.py adds to it. */
interface Drawing<End extends EndView = EndView> {
  /** Shows a state that lasts. */
  show: (end: End) => void;
  /** Shows something that passes, such as a beat or a refusal. */
  notice: (notice: Notice) => void;
}

/**
 * Binds the drawing's controls. The desk itself binds those whose data-control is `plunger`, `telephone` or
 * `button <name>`, and calls a button by its data-label.
 */
type Mount<End extends EndView = EndView> = (svg: SVGSVGElement, send: Send) => Drawing<End>;

interface DrawingModule<End extends EndView = EndView> {
  mount: Mount<End>;
}
