/** Short ASCII with a digit, and without the "f" that starts each of Roboto's ligatures. */
const NUMERIC = /^(?=.*\d)[ -eg-~]{1,40}$/;

/**
 * Measures counters, clocks and prices by adding up what each character adds after the one before it. Such text is new
 * in every frame, so no cache of whole strings helps, and Skia takes fifty times as long. It is exact for a font whose
 * only rules for these characters are kerning pairs, as the default fonts' are.
 */
export class PairWidths {
  private readonly shape: (text: string) => number;
  private readonly steps = new Map<number, number>();

  constructor(shape: (text: string) => number) {
    this.shape = shape;
  }

  measure(text: string): number {
    if (!NUMERIC.test(text)) return this.shape(text);
    let width = 0;
    for (let at = 0, before = 0; at < text.length; at++) width += this.step(before, (before = text.charCodeAt(at)));
    return width;
  }

  /** `before` is 0 at the start of the text. */
  private step(before: number, code: number): number {
    const key = before * 128 + code;
    let step = this.steps.get(key);
    if (step === undefined) {
      step = before
        ? this.shape(String.fromCharCode(before, code)) - this.step(0, before)
        : this.shape(String.fromCharCode(code));
      this.steps.set(key, step);
    }
    return step;
  }
}
