/** The only file that knows Taffy's binding. It is pinned, because this leans on its raw exports and its binary. */
import { type InitOutput, initSync, Style } from "taffy-layout/wasm";
import { BoundedMap } from "../bounded-map.ts";
import type { Edges } from "../style/computed.ts";
import type { LayoutStyle } from "../style/layout-style.ts";
import { taffyBinary } from "./taffy-binary.ts";

export type LayoutId = bigint;

/** A border box from its parent's corner. `margin` and `padding` are read only on request. */
export interface Placed {
  x: number;
  y: number;
  width: number;
  height: number;
  margin: Edges | undefined;
  padding: Edges | undefined;
}

/** Sizes are of the content box. `available` is 0 for min-content and Infinity for max-content. */
export type Measure<Leaf> = (
  leaf: Leaf,
  width: number | undefined,
  height: number | undefined,
  available: number,
) => { width: number; height: number };

type Space = number | "min-content" | "max-content";

/** In the order of the binding's enums. */
const SAFE = ["safe start", "safe end", "safe flex-start", "safe flex-end", "safe center"];
const EDGES = ["start", "end", "flex-start", "flex-end", "center"];
const ITEMS = [...EDGES, "baseline", "stretch", "self-start", "self-end", ...SAFE];
const SELF = ["auto", ...ITEMS];
const CONTENT = [...EDGES, "stretch", "space-between", "space-around", "space-evenly", ...SAFE];
const ENUMS = {
  display: ["block", "flex", "grid", "none"],
  flexDirection: ["row", "column", "row-reverse", "column-reverse"],
  flexWrap: ["nowrap", "wrap", "wrap-reverse"],
  alignItems: ITEMS,
  justifyItems: ITEMS,
  alignSelf: SELF,
  justifySelf: SELF,
  alignContent: CONTENT,
  justifyContent: CONTENT,
  gridAutoFlow: ["row", "column", "row dense", "column dense"],
} as const;
const AS_THEY_ARE = [
  "width",
  "height",
  "minWidth",
  "minHeight",
  "maxWidth",
  "maxHeight",
  "aspectRatio",
  "rowGap",
  "columnGap",
  "flexGrow",
  "flexShrink",
  "flexBasis",
  "gridTemplateColumns",
  "gridTemplateRows",
  "gridAutoColumns",
  "gridAutoRows",
  "gridColumn",
  "gridRow",
] as const;
const OVERFLOW_HIDDEN = 2;

/** The binary's memory and global sections: 17 pages, and a stack that starts at 1 MiB. */
const SMALL_STACK = [0x05, 0x03, 0x01, 0x00, 0x11, 0x06, 0x09, 0x01, 0x7f, 0x01, 0x41, 0x80, 0x80, 0xc0, 0x00, 0x0b];
/** The same with 127 pages, and the stack at their top. The heap grows beyond them. */
const LARGE_STACK = [0x05, 0x03, 0x01, 0x00, 0x7f, 0x06, 0x09, 0x01, 0x7f, 0x01, 0x41, 0x80, 0x80, 0xfc, 0x03, 0x0b];

let wasm: InitOutput | undefined;

/** Taffy recurses, and its own stack ends 400 boxes deep. Pages of the larger one cost nothing until they are used. */
function load(): InitOutput {
  const source = taffyBinary();
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength);
  const at = bytes.indexOf(Uint8Array.from(SMALL_STACK));
  if (at < 0) throw new Error('This is not the "taffy-layout" 3.0.0 that Tercet pins. Reinstall the dependencies.');
  bytes.set(LARGE_STACK, at);
  return initSync({ module: bytes as Uint8Array<ArrayBuffer> });
}

function convert(style: LayoutStyle): Style {
  const props: Record<string, unknown> = {};
  for (const name of AS_THEY_ARE) if (style[name] !== undefined && style[name] !== "auto") props[name] = style[name];
  for (const name of Object.keys(ENUMS) as (keyof typeof ENUMS)[]) {
    if (style[name]) props[name] = (ENUMS[name] as readonly string[]).indexOf(style[name]);
  }
  for (const name of ["inset", "margin", "padding", "border"] as const) {
    const [top, right, bottom, left] = style[name];
    const unset = name === "inset" ? "auto" : 0;
    if (style[name].some((side) => side !== unset)) props[name] = { top, right, bottom, left };
  }
  if (style.absolute) props.position = 1;
  if (style.contentBox) props.boxSizing = 1;
  if (style.rtl) props.direction = 1;
  if (style.clips) props.overflowX = props.overflowY = OVERFLOW_HIDDEN;
  return new Style(props);
}

function pointerOf(style: Style): number {
  return (style as unknown as { __wbg_ptr: number }).__wbg_ptr;
}

/**
 * A tree of boxes in Taffy. It calls the raw exports, since the wrappers register each result for finalisation, which
 * costs more than the layout does. Ids are never used after `free`, so the calls cannot fail.
 */
export class LayoutTree<Leaf> {
  private readonly wasm = (wasm ??= load());
  private readonly tree = this.wasm.taffytree_new();
  private readonly styles = new BoundedMap<string, Style>(512, (style) => style.free());
  private readonly placed: Placed = { x: 0, y: 0, width: 0, height: 0, margin: undefined, padding: undefined };
  private readonly measure: Measure<Leaf>;
  private failure: { readonly error: unknown } | undefined;

  constructor(measure: Measure<Leaf>) {
    this.measure = measure;
    this.wasm.taffytree_disableRounding(this.tree);
  }

  get size(): number {
    return this.wasm.taffytree_totalNodeCount(this.tree);
  }

  /** `leaf` is what gets measured. */
  create(style: LayoutStyle, leaf?: Leaf): LayoutId {
    const pointer = this.pointerTo(style);
    if (leaf === undefined) return this.wasm.taffytree_newLeaf(this.tree, pointer)[0];
    return this.wasm.taffytree_newLeafWithContext(this.tree, pointer, leaf)[0];
  }

  setStyle(id: LayoutId, style: LayoutStyle): void {
    this.wasm.taffytree_setStyle(this.tree, id, this.pointerTo(style));
  }

  setChildren(id: LayoutId, children: readonly LayoutId[]): void {
    this.wasm.taffytree_setChildren(
      this.tree,
      id,
      children.map((child) => BigInt.asUintN(64, child)),
    );
  }

  markDirty(id: LayoutId): void {
    this.wasm.taffytree_markDirty(this.tree, id);
  }

  /** Costs as much as the node has siblings, unless its parent has already let go of it or been freed. */
  free(id: LayoutId, isLeaf: boolean): void {
    // Taffy keeps a removed node's context, and with it our leaf, until the slot is used again.
    if (isLeaf) this.wasm.taffytree_setNodeContext(this.tree, id, undefined);
    this.wasm.taffytree_remove(this.tree, id);
  }

  compute(id: LayoutId, width: Space, height: Space): void {
    this.wasm.taffytree_computeLayoutWithMeasure(this.tree, id, { width, height }, this.onMeasure);
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure.error;
  }

  /** The result is overwritten by the next call. */
  read(id: LayoutId, margin: boolean, padding: boolean): Placed {
    const { wasm, placed } = this;
    const at = wasm.taffytree_unroundedLayout(this.tree, id);
    placed.x = wasm.layout_x(at);
    placed.y = wasm.layout_y(at);
    placed.width = wasm.layout_width(at);
    placed.height = wasm.layout_height(at);
    placed.margin = margin
      ? [
          wasm.layout_marginTop(at),
          wasm.layout_marginRight(at),
          wasm.layout_marginBottom(at),
          wasm.layout_marginLeft(at),
        ]
      : undefined;
    placed.padding = padding
      ? [
          wasm.layout_paddingTop(at),
          wasm.layout_paddingRight(at),
          wasm.layout_paddingBottom(at),
          wasm.layout_paddingLeft(at),
        ]
      : undefined;
    wasm.__wbg_layout_free(at, 0);
    return placed;
  }

  dispose(): void {
    this.styles.clear();
    this.wasm.__wbg_taffytree_free(this.tree, 0);
  }

  private pointerTo(style: LayoutStyle): number {
    return pointerOf(this.styles.get(style.key) ?? this.styles.add(style.key, convert(style)));
  }

  private readonly onMeasure = (
    known: { width?: number; height?: number },
    space: { width: Space; height: Space },
    _id: bigint,
    leaf: Leaf | undefined,
    style: Style,
  ): { width: number; height: number } => {
    style.free();
    if (leaf === undefined) return { width: 0, height: 0 };
    const available =
      space.width === "min-content" ? 0 : space.width === "max-content" ? Infinity : Math.max(0, space.width);
    const height =
      known.height !== undefined && typeof space.height === "number" ? Math.max(0, space.height) : undefined;
    try {
      return this.measure(leaf, known.width === undefined ? undefined : available, height, available);
    } catch (error) {
      // The binding would swallow it.
      this.failure ??= { error };
      return { width: 0, height: 0 };
    }
  };
}
