import type { Element } from "@tercet/runtime";

interface Group {
  readonly kind: "group";
  readonly parts: readonly PrettyDoc[];
}

interface Nest {
  readonly kind: "nest";
  readonly columns: number;
  readonly parts: readonly PrettyDoc[];
}

interface Break {
  readonly kind: "line" | "softLine" | "hardLine";
}

export type PrettyPart = Group | Nest | Break;

/** What `Pretty` lays out: text, elements, what `pretty` builds, and arrays of them. `null` and booleans are skipped. */
export type PrettyDoc = string | number | Element | PrettyPart | readonly PrettyDoc[] | boolean | null | undefined;

/** Builds documents for `Pretty`. */
export const pretty = {
  /** Stays on one line if it fits. Otherwise each of its own breaks starts a new line. */
  group: (...parts: PrettyDoc[]): PrettyDoc => ({ kind: "group", parts }),
  /** Indents the lines that start inside it by `columns` more. */
  nest: (columns: number, ...parts: PrettyDoc[]): PrettyDoc => ({ kind: "nest", columns, parts }),
  /** A break that is a space when it is not taken. */
  line: { kind: "line" } as PrettyDoc,
  /** A break that is nothing when it is not taken. */
  softLine: { kind: "softLine" } as PrettyDoc,
  /** A break that is always taken, and so breaks the groups around it. */
  hardLine: { kind: "hardLine" } as PrettyDoc,
  /** `parts` with `separator` between them. */
  join: (separator: PrettyDoc, parts: readonly PrettyDoc[]): PrettyDoc =>
    parts.map((part, index) => (index > 0 ? [separator, part] : part)),
};
