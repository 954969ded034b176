// The labels as a page with no framework, which is the least that Chromium can be asked to do.
import { BACKGROUND, CELL, IN_VIEW, INK, labelText } from "./content.js";

export function page(fontUrl) {
  const labels = Array.from({ length: IN_VIEW }, (_, index) => `<div>${labelText(index, 0)}</div>`);
  return `<!doctype html><title>Labels</title><style>
    @font-face { font-family: Label; src: url("${fontUrl}") }
    body { margin: 0; display: flex; flex-wrap: wrap; overflow: hidden; background: ${BACKGROUND}; color: ${INK};
      font: 14px Label; text-rendering: geometricPrecision }
    div { box-sizing: border-box; width: ${CELL.width}px; height: ${CELL.height}px; padding: ${CELL.padding}px }
  </style>${labels.join("")}`;
}
