// A host whose nodes are the parts of a Markdown document. Its root is a different kind of thing from its nodes.
import type { Children, Component, Element } from "tercet";
import { type Host, primitive } from "tercet/host";

export interface Part {
  readonly tag: string;
  props: Readonly<Record<string, unknown>>;
  text: string;
  readonly children: Part[];
}

export interface MarkdownDocument {
  readonly children: Part[];
  /** Receives the whole text after each update. */
  write(markdown: string): void;
}

export type Strong = Element<"Strong">;
export type Item = Element<"Item">;
type Inline = Children<string | number | Strong>;

export const Heading: Component<{ level?: number; children?: Inline }> = primitive("heading", "Heading");
export const Paragraph: Component<{ children?: Inline }> = primitive("paragraph", "Paragraph");
export const Strong: Component<{ children?: Inline }, Strong> = primitive("strong", "Strong");
export const List: Component<{ children?: Children<Item> }> = primitive("list", "List");
export const Item: Component<{ done?: boolean; children?: Inline }, Item> = primitive("item", "Item");

function print({ tag, props, text, children }: Part): string {
  const inside = children.map(print);
  switch (tag) {
    case "heading":
      return `${"#".repeat(Number(props.level ?? 1))} ${inside.join("")}`;
    case "strong":
      return `**${inside.join("")}**`;
    case "list":
      return inside.join("\n");
    case "item":
      return `- ${props.done === undefined ? "" : props.done ? "[x] " : "[ ] "}${inside.join("")}`;
    case "paragraph":
      return inside.join("");
    default:
      // Text stays text: nothing in it may start a construct.
      return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>#&|~]|^[-+]|(?<=^\d+)[.)]/g, "\\$&");
  }
}

export const markdownHost: Host<Part, MarkdownDocument> = {
  create: (tag, props) => ({ tag, props, text: "", children: [] }),
  createText: (text) => ({ tag: "text", props: {}, text, children: [] }),
  update: (part, props) => (part.props = props),
  updateText: (part, text) => (part.text = text),
  insert: (parent, child, index) => parent.children.splice(index, 0, child),
  move(parent, child, from, to) {
    parent.children.splice(from, 1);
    parent.children.splice(to, 0, child);
  },
  remove: (parent, _child, index) => parent.children.splice(index, 1),
  commit: (document) => document.write(document.children.map(print).filter(Boolean).join("\n\n")),
};
