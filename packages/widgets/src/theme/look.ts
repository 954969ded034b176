/** What widgets have in common. Each piece is separate, so that a bundle holds only those it uses. */
import type { StyleObject } from "@tercet/runtime";
import type { Theme } from "./theme.ts";

export const RADIUS = 6;

/** The height of a button, a field or a select. */
export function controlHeight(terminal: boolean): number {
  return terminal ? 16 : 32;
}

/** The height of a row in a menu or a list. */
export function rowHeight(terminal: boolean): number {
  return terminal ? 16 : 28;
}

/** `percent` of `color` in `base`. Every target reads this form, so no colour code joins the bundle. */
export function mix(color: string, percent: number, base: string): string {
  return `color-mix(in srgb,${color} ${percent}%,${base})`;
}

/** The states of anything that takes focus. A negative `offset` draws the ring inside, where a parent clips. */
export function focusable(theme: Theme, offset = 2): StyleObject {
  return {
    ":focus-visible": { outline: `2px solid ${theme.accent}`, outlineOffset: offset },
    ":disabled": { opacity: 0.5, cursor: "default" },
  };
}

/** The row that the keys act on. A terminal with no colour shows it in reverse video. */
export function highlighted(theme: Theme): { backgroundColor: string; color: string } {
  return { backgroundColor: theme.accent, color: theme.onAccent };
}

/** A row that is selected but quiet. It is bold in a terminal, where the tint may not show. */
export function selected(theme: Theme, terminal: boolean): StyleObject {
  return { backgroundColor: mix(theme.accent, 14, theme.background), fontWeight: terminal ? 700 : undefined };
}

/** A panel that floats above the window. */
export function floating(theme: Theme, terminal: boolean): StyleObject {
  const shade = theme.scheme === "dark" ? "#0008" : "#0f172a24";
  return {
    backgroundColor: theme.surface,
    color: theme.text,
    border: `1px solid ${terminal ? theme.edge : theme.border}`,
    borderRadius: 8,
    boxShadow: terminal ? undefined : `0 6px 20px ${shade}`,
  };
}

/** The box of a field or a select. In a terminal it is a filled row between two bars. */
export function fieldBox(theme: Theme, terminal: boolean): StyleObject {
  const states = focusable(theme, -1);
  return terminal
    ? { ...states, borderWidth: "0 1px", borderColor: theme.edge, backgroundColor: theme.subtle, color: theme.text }
    : {
        ...states,
        padding: "5px 10px",
        lineHeight: "20px",
        border: `1px solid ${theme.edge}`,
        borderRadius: RADIUS,
        backgroundColor: theme.surface,
        color: theme.text,
      };
}
