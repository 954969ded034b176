/** Short ASCII with a digit. */
const NUMERIC = /^(?=.*\d)(?!.*fff)[ -~]{1,40}$/;
/** Roboto joins these, so each counts as one character, whose code is its place here. The longer ones come first. */
const LIGATURES = ["", "ffi", "ffl", "ff", "fi", "fl"];
const F = 0x66;

function textOf(code: number): string {
  return LIGATURES[code] ?? String.fromCharCode(code);
}

function codeAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  const ligature = code === F ? LIGATURES.findIndex((letters) => letters && text.startsWith(letters, at)) : -1;
  return ligature > 0 ? ligature : code;
}

/**
 * Measures counters, clocks and prices by adding up what each character adds after the one before it. Such text is new
 * in every frame, so no cache of whole strings helps, and Skia takes fifty times as long. It is exact for a font whose
 * only rules for these characters are kerning pairs and those ligatures, as the default fonts' are.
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
    for (let at = 0, code = 0; at < text.length; at += LIGATURES[code]?.length ?? 1) {
      width += this.step(code, (code = codeAt(text, at)));
    }
    return width;
  }

  /** `before` is 0 at the start of the text. */
  private step(before: number, code: number): number {
    const key = before * 128 + code;
    let step = this.steps.get(key);
    if (step === undefined) {
      step = this.shape(textOf(before) + textOf(code)) - (before && this.step(0, before));
      this.steps.set(key, step);
    }
    return step;
  }
}
