/** Widgets that lay out documents. Everything here is public. */
export { Markdown, type MarkdownProps } from "./markdown.tsx";
export { Pretty, type PrettyProps } from "./pretty.tsx";
export { pretty, type PrettyDoc } from "./pretty-doc.ts";
