/** The sizes of text, images and fields. */
import type { Size } from "@tercet/runtime";
import { snap } from "../style/units.ts";
import type { SceneNode } from "../tree/scene-node.ts";

/** A browser's own size for a field. */
const FIELD_COLUMNS = 20;
const MULTILINE_ROWS = 2;
const KEPT_QUESTIONS = 8;
/** Stands for "not given" or "not asked" among a leaf's answers. */
const UNSET = -1;

function measureImage(node: SceneNode, width: number | undefined, height: number | undefined, available: number): Size {
  const natural = node.picture?.size;
  if (!natural?.width || !natural.height) return { width: 0, height: 0 };
  const { layout, units } = node.style;
  const ratio = layout.aspectRatio ?? natural.width / natural.height;
  if (width === undefined && height !== undefined) width = height * ratio;
  else if (width === undefined) {
    width = natural.width;
    if (typeof layout.maxHeight === "number") width = Math.min(width, layout.maxHeight * ratio);
    if (typeof layout.maxWidth === "number") width = Math.min(width, layout.maxWidth);
    else if (layout.maxWidth !== "auto") width = Math.min(width, available);
  }
  const { stepX, stepY } = units;
  return { width: Math.max(stepX, snap(width, stepX)), height: Math.max(stepY, snap(width / ratio, stepY)) };
}

function measure(node: SceneNode, width: number | undefined, height: number | undefined, available: number): Size {
  const { units } = node.style;
  if (node.kind === "field") {
    const rows = node.ui.props.multiline ? MULTILINE_ROWS : 1;
    return {
      width: units.pixels({ amount: FIELD_COLUMNS, unit: "ch" }),
      height: units.pixels({ amount: rows, unit: "lh" }),
    };
  }
  const { paragraph } = node;
  if (!paragraph) return measureImage(node, width, height, available);
  // A box may snap either way, and text must have room for its lines in the narrower one.
  const whole = (room: number): number => (units.stepX ? Math.floor(room / units.stepX + 1e-3) * units.stepX : room);
  const wrapAt = width === undefined ? paragraph.fitWidth(whole(available)) : whole(width);
  return { width: width ?? wrapAt, height: height ?? paragraph.wrap(wrapAt).height };
}

/** Answers Taffy, and keeps the answer, so that new content can be seen to change nothing. */
export function measureLeaf(
  node: SceneNode,
  width: number | undefined,
  height: number | undefined,
  available: number,
): Size {
  const size = measure(node, width, height, available);
  const { answers } = node;
  if (
    answers &&
    answers.push(width ?? UNSET, height ?? UNSET, available, size.width, size.height) > KEPT_QUESTIONS * 5
  ) {
    node.answers = undefined;
  }
  return size;
}

/** Whether everything that Taffy was told of this leaf is still true. */
export function answersHold(node: SceneNode): boolean {
  const { answers } = node;
  if (!answers?.length) return false;
  const given = (value: number): number | undefined => (value === UNSET ? undefined : value);
  for (let at = 0; at < answers.length; at += 5) {
    const { width, height } = measure(node, given(answers[at]!), given(answers[at + 1]!), answers[at + 2]!);
    if (width !== answers[at + 3] || height !== answers[at + 4]) return false;
  }
  return true;
}

/** The height of a leaf's content at its present width. */
export function contentHeightOf(node: SceneNode): number {
  return measure(node, node.contentWidth + node.exactWidth - node.width, undefined, Infinity).height;
}
