// What every side shows. In each app, the key J steps it on.
export const COLUMNS = 160;
export const ROWS = 50;

export const INK = "#e4e4e7";
export const FAINT = "#8b8b96";
export const HIGHLIGHT = "#1d4ed8";
const PALETTE = ["#f87171", "#fbbf24", "#4ade80", "#22d3ee", "#818cf8", "#e879f9", "#fda4af"];

export const FILES = Array.from({ length: 45 }, (_, index) => ({
  name: `src/module-${index}/${["index", "parser", "render", "layout"][index % 4]}.ts`,
  size: `${((index * 7919) % 9000) + 100} bytes`,
}));

export const listStatus = (selected) => `File ${selected + 1} of ${FILES.length}`;

const LETTERS = "abcdefghijklmnopqrstuvwxyz0123456789".repeat(6);

export const ROW_NUMBERS = Array.from({ length: ROWS }, (_, row) => row);

/** From one step to the next, every cell gets another letter and another colour, and no row is one that was there. */
export const cellsText = (row, step) => LETTERS.slice((row + step) % 36, ((row + step) % 36) + COLUMNS);
export const cellsColor = (row, step) => PALETTE[(row + step * 4) % PALETTE.length];

const WORDS = "request worker cache queue retry socket compiled flushed upstream session index chunk done".split(" ");

export function logLine(id) {
  const words = Array.from({ length: 5 + ((id * 7) % 11) }, (_, at) => WORDS[(id * (at + 3) + at * at) % WORDS.length]);
  return { id, label: `[${String(id).padStart(6, "0")}]`, color: PALETTE[id % PALETTE.length], text: words.join(" ") };
}

export const FIRST_LINES = ROW_NUMBERS.map(logLine);

/** The last screenful, after one more line. */
export const withNextLine = (lines) => [...lines.slice(1), logLine(lines.at(-1).id + 1)];
