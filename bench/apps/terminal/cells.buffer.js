// OpenTUI at its lowest level: no components and no layout, only calls that write into its cell buffer.
import { createCliRenderer, Renderable, RGBA } from "@opentui/core";
import { cellsColor, cellsText, COLUMNS, ROW_NUMBERS, ROWS } from "./content.js";
import { OPTIONS } from "./opentui-options.js";

const parsed = {};
let step = 0;

class Cells extends Renderable {
  renderSelf(buffer) {
    for (const row of ROW_NUMBERS) {
      const color = cellsColor(row, step);
      buffer.drawText(cellsText(row, step), 0, row, (parsed[color] ??= RGBA.fromHex(color)));
    }
  }
}

const renderer = await createCliRenderer(OPTIONS);
const cells = new Cells(renderer, { width: COLUMNS, height: ROWS });
renderer.root.add(cells);
renderer.keyInput.on("keypress", (key) => {
  if (key.name !== "j") return;
  step++;
  cells.requestRender();
});
