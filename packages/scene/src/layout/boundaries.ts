/**
 * Finds the boxes that keep a change inside them. Taffy would lay out every ancestor again, with all their children,
 * so a label in one of 100,000 rows would cost 100,000 steps.
 */
import { isRow, type LayoutStyle } from "../style/layout-style.ts";
import type { SceneNode } from "../tree/scene-node.ts";

/** Whether the node's width (or height) is the same whatever it holds, and nothing outside asks what it holds. */
export function isFixed(node: SceneNode, horizontal: boolean): boolean {
  const { layout, inherited } = node.style;
  const size = horizontal ? layout.width : layout.height;
  const { parent } = node;
  if (!parent) return size !== "auto";
  if (inherited.needsBaseline || layout.aspectRatio || (horizontal ? layout.minWidth : layout.minHeight) === "auto")
    return false;
  const [start, end] = horizontal ? ([3, 1] as const) : ([0, 2] as const);
  if (layout.absolute) return size !== "auto" || (layout.inset[start] !== "auto" && layout.inset[end] !== "auto");

  const outer = parent.style.layout;
  if (outer.display === "grid") return typeof size === "number";
  const parentIsFixed = horizontal ? parent.fixedWidth : parent.fixedHeight;
  if (isRow(outer) === horizontal) {
    const basis = layout.flexBasis === "auto" ? size : layout.flexBasis;
    if (typeof basis === "number") return typeof size === "number" || parentIsFixed;
    return basis !== "auto" && parentIsFixed;
  }
  if (typeof size === "number") return true;
  if (size !== "auto") return parentIsFixed;
  const stretches = (layout.alignSelf ?? outer.alignItems ?? "stretch") === "stretch";
  return (
    parentIsFixed &&
    stretches &&
    outer.flexWrap === "nowrap" &&
    layout.margin[start] !== "auto" &&
    layout.margin[end] !== "auto"
  );
}

/** Whether all that the rest of the tree knows of the node's content is the height that it gives the node. */
export function hugsContent(node: SceneNode): boolean {
  const { layout } = node.style;
  const outer = node.parent?.style.layout;
  return (
    outer?.display === "flex" &&
    !isRow(outer) &&
    !layout.absolute &&
    layout.height === "auto" &&
    layout.flexBasis === "auto" &&
    layout.flexGrow === 0 &&
    layout.flexShrink === 0 &&
    typeof layout.minHeight === "number" &&
    layout.maxHeight === "auto"
  );
}

/** The style that lays a node out alone as it would be in place. Undefined if that cannot be said. */
export function standalone(node: SceneNode): LayoutStyle | undefined {
  const { layout } = node.style;
  if (node.reshaped || node.unread || !node.fixedWidth || layout.contentBox) return undefined;
  if (layout.padding.some((side) => typeof side === "string")) return undefined;
  const hugs = !node.fixedHeight;
  if (hugs && !hugsContent(node)) return undefined;
  const height = hugs ? "auto" : node.exactHeight;
  return {
    ...layout,
    key: `${node.exactWidth} ${height} ${layout.key}`,
    absolute: false,
    margin: [0, 0, 0, 0],
    inset: ["auto", "auto", "auto", "auto"],
    width: node.exactWidth,
    height,
    minWidth: 0,
    maxWidth: "auto",
    minHeight: hugs ? layout.minHeight : 0,
    maxHeight: "auto",
  };
}
