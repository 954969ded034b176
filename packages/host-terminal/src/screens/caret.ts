import type { Bytes } from "../output/bytes.ts";
import type { RowWriter } from "../output/rows.ts";
import { HIDDEN_CURSOR } from "./modes.ts";
import type { CellPosition } from "./screen.ts";

/** The terminal's own cursor is the caret, so that input methods and magnifiers follow it. */
export class Caret {
  visible = false;
  private readonly out: Bytes;
  private readonly rows: RowWriter;

  constructor(out: Bytes, rows: RowWriter) {
    this.out = out;
    this.rows = rows;
  }

  /** Ends a frame whose output began at `start`. */
  place(position: CellPosition | undefined, start: number): void {
    const { out } = this;
    if (this.visible && (!position || out.length > start)) {
      // Without synchronised output, the cursor would be seen darting about.
      out.insert(start, HIDDEN_CURSOR.on);
      this.visible = false;
    }
    if (!position) return;
    this.rows.moveTo(position.column, position.row);
    if (!this.visible) out.ascii(HIDDEN_CURSOR.off);
    this.visible = true;
  }
}
