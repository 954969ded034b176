import { partitionPoint, type Span } from "../source/lines.ts";

/** A stretch of the output, and the stretch of the source that it stands for. */
export interface Piece {
  readonly at: number;
  readonly length: number;
  readonly from: Span;
  /** `copy` and `echo` are the source's own text; an echo repeats what is copied elsewhere. */
  readonly kind: "copy" | "echo" | "made";
}

interface Rewrite extends Span {
  readonly write: () => void;
  running: boolean;
}

/**
 * Writes a changed copy of a source and remembers where each piece came from. Register rewrites first, then `copy`.
 * Rewrites may nest, and one that copies its own span wraps whatever else applies there.
 */
export class Writer {
  readonly source: string;
  readonly pieces: Piece[] = [];
  text = "";
  /** Where new text points when `add` is not told. */
  origin: Span | undefined;
  private readonly rewrites: Rewrite[] = [];
  private sorted = true;

  constructor(source: string) {
    this.source = source;
  }

  /** Of two with the same span, the one registered first is the outer. */
  rewrite({ start, end }: Span, write: () => void): void {
    this.rewrites.push({ start, end, write, running: false });
    this.sorted = false;
  }

  /** Writes part of the source, with the rewrites inside it. */
  copy({ start, end }: Span): void {
    const { rewrites } = this;
    if (!this.sorted) rewrites.sort((a, b) => a.start - b.start || b.end - a.end);
    this.sorted = true;
    let at = start;
    const firstFrom = (): number => partitionPoint(rewrites, (rewrite) => rewrite.start < at);
    for (let index = firstFrom(); index < rewrites.length && rewrites[index]!.start < end;) {
      const rewrite = rewrites[index++]!;
      if (rewrite.running || rewrite.end > end) continue;
      this.verbatim({ start: at, end: rewrite.start });
      rewrite.running = true;
      rewrite.write();
      rewrite.running = false;
      at = rewrite.end;
      index = firstFrom();
    }
    this.verbatim({ start: at, end });
  }

  /** Writes part of the source as it is. */
  verbatim({ start, end }: Span, kind: "copy" | "echo" = "copy"): void {
    if (end <= start) return;
    this.pieces.push({ at: this.text.length, length: end - start, from: { start, end }, kind });
    this.text += this.source.slice(start, end);
  }

  /** Writes new text. Errors and stack frames in it point at `from`. */
  add(text: string, from = this.origin): void {
    if (from && text) this.pieces.push({ at: this.text.length, length: text.length, from, kind: "made" });
    this.text += text;
  }
}
