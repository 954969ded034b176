import type { Module } from "../analysis/module.ts";
import { Writer } from "../output/writer.ts";
import type { Problem } from "../source/compile-error.ts";
import type { Span } from "../source/lines.ts";

/** Import types, unlike import statements, leave the place of automatic imports to the user's own. The build rewrites double-quoted ones. */
export const TYPES = `import('tercet/jsx-runtime').Projected`;

/** What the steps of one projection share. */
export class Projecting {
  readonly module: Module;
  readonly out: Writer;
  /** The name of the object whose methods are `Projected.Calls`. */
  readonly calls: string;
  /** Stretches of the output where TypeScript's errors would be repeats, or about code that the user did not write. */
  readonly muted: Span[] = [];
  readonly problems: Problem[] = [];

  /** `source` is what gets copied. The module may have been parsed from a mended text of the same length. */
  constructor(module: Module, source: string) {
    this.module = module;
    this.out = new Writer(source);
    this.calls = module.prefix;
  }

  mute(write: () => void): void {
    const start = this.out.text.length;
    write();
    while ((this.muted.at(-1)?.start ?? -1) >= start) this.muted.pop();
    this.muted.push({ start, end: this.out.text.length });
  }

  addMuted(text: string): void {
    this.mute(() => this.out.add(text));
  }

  text({ start, end }: Span): string {
    return this.out.source.slice(start, end);
  }
}
