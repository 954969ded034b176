/** Writes `.frames` files from docs/devtools.md alone, without the product's writer. */
import { crc32, deflateSync } from "node:zlib";

export function chunk(kind: string, body: Uint8Array) {
  const header = Buffer.alloc(16);
  header.write(kind);
  header.writeUInt32LE(body.length, 4);
  header.writeUInt32LE(crc32(body), 8);
  header.writeUInt32LE(crc32(header.subarray(0, 12)), 12);
  return Buffer.concat([header, body]);
}

export const header = (version = 1) => Buffer.from([0x89, ...Buffer.from("FRAMES\n"), version, 0, 0, 0]);
export const stored = (name: string, bytes: Uint8Array | string) =>
  chunk("FILE", Buffer.concat([Buffer.from(`${name}\0`), Buffer.from(bytes)]));
export const box = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
export const fill = (paint: string, shape: object, node = 1) => ({ op: "fill", node, paint, shape });
export const end = { op: "end", node: 1 };

/** 100 × 50 unless `list` says otherwise. */
export function frame(commands: object[], list: object = {}, rest: object = {}) {
  const whole = { width: 100, height: 50, scale: 1, commands, fonts: {}, images: {}, layers: {}, ...list };
  const data = { time: 0, window: { id: 1, title: "Test" }, damage: [], list: whole, sites: [], nodes: {}, ...rest };
  return chunk("FRAM", deflateSync(JSON.stringify(data)));
}

export const recording = (...chunks: Uint8Array[]) => Buffer.concat([header(), ...chunks]);

export const WHITE = fill("#ffffff", box(0, 0, 100, 50));

/** Three frames of nine commands, in which a red square moves right. */
export function squares() {
  const sites = [
    { name: "Window", component: "App", path: "src/App.uix", line: 1, column: 1, file: "source-1" },
    { name: "View", component: "Square", path: "src/App.uix", line: 2, column: 3, file: "source-1", parent: 0 },
  ];
  const layers = {
    7: { width: 10, height: 10, commands: [fill("#000000", box(0, 0, 5, 10)), fill("#ff00ff", box(5, 0, 5, 5))] },
  };
  const at = (step: number) =>
    frame(
      [
        WHITE,
        fill("#ff0000", box(step * 10, 0, 20, 20), 2),
        { op: "transform", node: 1, matrix: [2, 0, 0, 2, 50, 0] },
        { op: "clip", node: 1, shape: box(0, 0, 10, 10) },
        fill("#0000ff", box(0, 0, 20, 20)),
        end,
        end,
        fill("#00ff00", box(60, 10, 30, 30)),
        { op: "layer", node: 3, layer: 7, shape: box(0, 40, 10, 10), opacity: 1 },
      ],
      { layers },
      { time: step * 16, damage: [box(step * 10, 0, 20, 20)], sites, nodes: { 1: 0, 2: 1 } },
    );
  return recording(stored("source-1", "<Window>\n  <View />\n</Window>\n"), at(0), at(1), at(2));
}
