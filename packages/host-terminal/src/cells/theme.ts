import { BLACK, brightness, type CellColor, RGB, WHITE } from "./color.ts";

/** The terminal's own colours, which translucent paint is mixed with. */
export interface Theme {
  readonly foreground: CellColor;
  readonly background: CellColor;
  /** The terminal said so. Otherwise they are a guess. */
  readonly known: boolean;
}

/** From `COLORFGBG`, whose last number is the background's palette entry. Most terminals are dark. */
export function guessTheme(colorFgBg = ""): Theme {
  return /;(7|15)$/.test(colorFgBg)
    ? { foreground: BLACK, background: WHITE, known: false }
    : { foreground: RGB | 0xe5e5e5, background: BLACK, known: false };
}

export function schemeOf(theme: Theme): "light" | "dark" {
  return brightness(theme.background) > 128 ? "light" : "dark";
}
