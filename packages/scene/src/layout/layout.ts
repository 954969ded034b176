import type { Edges } from "../style/computed.ts";
import { type LayoutStyle, NO_EDGES, withKey } from "../style/layout-style.ts";
import { snap } from "../style/units.ts";
import type { SceneNode } from "../tree/scene-node.ts";
import { hugsContent, isFixed, standalone } from "./boundaries.ts";
import { answersHold, contentHeightOf, measureLeaf } from "./leaves.ts";
import { LayoutTree } from "./taffy.ts";

export interface LayoutListener {
  /** The node's box is about to change. Returns whether its whole subtree is now damaged, as `covered` says. */
  moving(node: SceneNode, covered: boolean, moved: boolean, resized: boolean): boolean;
  /** The node's box, or its children's, were read. */
  placed(node: SceneNode): void;
}

/** With more changes than this, one pass from the root is cheaper than many small ones. */
const LOCAL_CHANGES = 32;
const SAME = 1e-3;

function sameEdges(a: Edges, b: Edges): boolean {
  return a === b || (a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3]);
}

function snapEdges([top, right, bottom, left]: Edges, stepX: number, stepY: number): Edges {
  return [snap(top, stepY), snap(right, stepX), snap(bottom, stepY), snap(left, stepX)];
}

function inPixels(edges: Edges<number | string>): edges is Edges {
  return edges === NO_EDGES || edges.every((side) => typeof side === "number");
}

/** Keeps Taffy's tree in step with the scene's, and reads back the boxes that may have changed. */
export class Layout {
  /** How many times Taffy ran, and how many boxes were read from it. */
  readonly counts = { passes: 0, reads: 0 };
  readonly tree = new LayoutTree<SceneNode>(measureLeaf);
  private readonly listener: LayoutListener;
  /** The style of an empty box. */
  private readonly plain: LayoutStyle;
  private changed: SceneNode[] = [];

  constructor(listener: LayoutListener, plain: LayoutStyle) {
    this.listener = listener;
    this.plain = plain;
  }

  add(node: SceneNode): void {
    const isLeaf = node.kind !== "box";
    node.id = this.tree.create(node.style.layout, isLeaf ? node : undefined);
    if (isLeaf) node.answers = [];
  }

  /** Call it for parents before their children. */
  free(node: SceneNode): void {
    this.tree.free(node.id, node.kind !== "box");
    this.freeBaseline(node);
  }

  childrenChanged(node: SceneNode): void {
    this.tree.setChildren(
      node.id,
      node.children.map((child) => child.id),
    );
    this.change(node);
  }

  /** Its layout style changed, or it has a new parent. */
  reshape(node: SceneNode): void {
    this.tree.setStyle(node.id, node.style.layout);
    if (node.kind !== "box") node.answers = [];
    node.reshaped = node.dirty = true;
    this.markBaseline(node);
    this.change(node.parent ?? node);
  }

  /** A leaf has new content. That needs no layout if its size is sure to stay. */
  contentChanged(node: SceneNode): void {
    const marksBaseline = this.markBaseline(node);
    if (node.reshaped && node.answers?.length === 0) return;
    if (!marksBaseline && answersHold(node)) return;
    this.tree.markDirty(node.id);
    node.answers = [];
    if (!node.reshaped && node.fixedWidth) {
      if (node.fixedHeight) return;
      const frame = node.height - node.contentHeight;
      if (hugsContent(node) && Math.abs(contentHeightOf(node) + frame - node.exactHeight) < SAME) return;
    }
    node.reshaped = node.dirty = true;
    this.change(node.parent!);
  }

  run(root: SceneNode): void {
    const { changed } = this;
    if (changed.length === 0 && !root.dirty) return;
    this.changed = [];
    const mayStayLocal = changed.length <= LOCAL_CHANGES && !root.reshaped;
    for (const node of changed) {
      if (node.released || !node.dirty) continue;
      let triesHugging = true;
      for (let at: SceneNode = node; at.parent; at = at.parent) {
        if (mayStayLocal && !root.dirty && (triesHugging || at.fixedHeight)) {
          const style = standalone(at);
          if (style && this.layOutAlone(at, style)) break;
          // A height that changed changes those of the ancestors that hug it.
          if (style) triesHugging = false;
        }
        if (at.parent.dirty && !mayStayLocal) break;
        at.parent.dirty = true;
      }
    }
    if (!root.dirty) return;
    const { width, height } = root.style.layout;
    this.counts.passes++;
    this.tree.compute(root.id, width as number, height === "auto" ? "max-content" : (height as number));
    this.read(root, false, false);
  }

  private change(node: SceneNode): void {
    if (this.changed.at(-1) !== node && !(node.dirty && node.reshaped && node.unread)) this.changed.push(node);
    node.dirty = true;
  }

  /** Lays out one subtree. Returns false if its size changed after all, so that its parent must be laid out. */
  private layOutAlone(node: SceneNode, style: LayoutStyle): boolean {
    const { tree } = this;
    this.counts.passes++;
    tree.setStyle(node.id, style);
    tree.compute(node.id, node.exactWidth, "max-content");
    const stays = Math.abs(tree.read(node.id, false, false).height - node.exactHeight) < SAME;
    // This leaves the ancestors dirty in Taffy, which is right: the next pass over them must place this node again.
    tree.setStyle(node.id, node.style.layout);
    if (stays) this.readChildren(node, false, false);
    return stays;
  }

  private read(node: SceneNode, covered: boolean, deep: boolean): void {
    this.counts.reads++;
    const { parent } = node;
    const { layout, units } = node.style;
    const { stepX, stepY } = units;
    const placed = this.tree.read(node.id, !inPixels(layout.margin), !inPixels(layout.padding));
    // Edges snap where they lie in the window, so that neighbours meet whatever their fractions.
    const left = parent ? placed.x + parent.driftX : 0;
    const top = parent ? placed.y + parent.driftY : 0;
    const x = snap(left, stepX);
    const y = snap(top, stepY);
    const width = stepX ? snap(left + placed.width, stepX) - x : placed.width;
    const height = stepY ? snap(top + placed.height, stepY) - y : placed.height;
    const padding = placed.padding ? snapEdges(placed.padding, stepX, stepY) : (layout.padding as Edges);
    const fixedWidth = isFixed(node, true);
    const fixedHeight = isFixed(node, false);

    const moved = x !== node.x || y !== node.y || !sameEdges(padding, node.padding);
    const resized = width !== node.width || height !== node.height;
    const insideDiffers =
      node.dirty ||
      deep ||
      resized ||
      placed.width !== node.exactWidth ||
      placed.height !== node.exactHeight ||
      left - x !== node.driftX ||
      top - y !== node.driftY ||
      placed.padding !== undefined ||
      fixedWidth !== node.fixedWidth ||
      fixedHeight !== node.fixedHeight;
    if (moved || resized || node.unread) covered = this.listener.moving(node, covered, moved || node.unread, resized);
    node.x = x;
    node.y = y;
    node.width = width;
    node.height = height;
    node.exactWidth = placed.width;
    node.exactHeight = placed.height;
    node.driftX = left - x;
    node.driftY = top - y;
    node.padding = padding;
    node.margin = placed.margin ? snapEdges(placed.margin, stepX, stepY) : (layout.margin as Edges);
    node.fixedWidth = fixedWidth;
    node.fixedHeight = fixedHeight;
    node.reshaped = false;
    if (insideDiffers) this.readChildren(node, covered, deep);
    else if (moved || (node.transform && parent?.style.perspective)) this.listener.placed(node);
  }

  private readChildren(node: SceneNode, covered: boolean, deep: boolean): void {
    deep ||= node.unread;
    node.dirty = false;
    node.unread = node.hidden;
    node.chunks = undefined;
    if (!node.hidden) for (const child of node.children) this.read(child, covered, deep);
    this.listener.placed(node);
  }

  /**
   * Taffy takes a leaf's bottom edge for its baseline, but a column's from its first child. So where baselines matter,
   * text becomes a column of a strut that ends at the baseline and takes no room, and the text. Returns if it is one.
   */
  private markBaseline(node: SceneNode): boolean {
    const { tree, plain } = this;
    const row = node.style.inherited.needsBaseline ? node.paragraph?.wrap(Infinity).rows[0] : undefined;
    if (!row) {
      if (!node.baselineIds) return false;
      this.freeBaseline(node);
      tree.setStyle(node.id, node.style.layout);
      return true;
    }
    const strut = withKey({ ...plain, height: row.baseline, margin: [0, 0, -row.baseline, 0] });
    if (node.baselineIds) {
      tree.setStyle(node.baselineIds[0], strut);
      tree.markDirty(node.baselineIds[1]);
    } else tree.setChildren(node.id, (node.baselineIds = [tree.create(strut), tree.create(plain, node)]));
    const column = { flexDirection: "column", flexWrap: "nowrap", alignItems: undefined, rowGap: 0 } as const;
    const justifyContent = node.kind === "field" && !node.ui.props.multiline ? "center" : undefined;
    tree.setStyle(
      node.id,
      withKey({ ...node.style.layout, ...column, justifyContent, display: node.hidden ? "none" : "flex" }),
    );
    return true;
  }

  private freeBaseline(node: SceneNode): void {
    if (!node.baselineIds) return;
    this.tree.free(node.baselineIds[0], false);
    this.tree.free(node.baselineIds[1], true);
    node.baselineIds = undefined;
  }
}
