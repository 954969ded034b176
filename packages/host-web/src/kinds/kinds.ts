import type { CanvasFont, UiNode } from "@tercet/runtime";
import type { Declarations } from "../css/declarations.ts";
import type { Attributes } from "../markup/markup.ts";
import { canvas } from "./canvas.ts";
import { field } from "./field.ts";
import { image } from "./image.ts";

/** What a primitive needs beyond a plain box. */
export interface Kind {
  tagName(node: UiNode): string;
  style(node: UiNode): Declarations;
  attributes(node: UiNode): Attributes;
  /** The node's element was made or adopted, or a prop changed. */
  sync?(node: UiNode): void;
  /** The element came from prerendered HTML, and things may have happened to it since. Comes before `sync`. */
  adopt?(node: UiNode): void;
  /** One of `KIND_EVENTS` happened on the node's element. */
  handle?(node: UiNode, event: Event): void;
  release?(node: UiNode): void;
  /** The surface's, kept here because only a canvas asks. */
  readonly measureText?: (text: string, font: CanvasFont) => number;
}

// A build defines these as false when the app does not use the primitive (see build/unused-features.ts).
declare const TERCET_WEB_CANVAS: boolean | undefined;
declare const TERCET_WEB_FIELD: boolean | undefined;
declare const TERCET_WEB_IMAGE: boolean | undefined;

export const KIND_EVENTS = ["load", "error", "beforeinput", "input", "compositionstart", "compositionend"] as const;

export function kindOf({ tag }: Pick<UiNode, "tag">): Kind | undefined {
  if (tag === "canvas") return typeof TERCET_WEB_CANVAS === "undefined" ? canvas : undefined;
  if (tag === "field") return typeof TERCET_WEB_FIELD === "undefined" ? field : undefined;
  if (tag === "image") return typeof TERCET_WEB_IMAGE === "undefined" ? image : undefined;
  return undefined;
}
