import { type ComponentFunction, Element, type ElementSource, jsx, type Key, nameOf, type Props } from "./element.ts";

/** What JSX compiles to in development builds. It records where the element was written, as `element.source`. */
export function jsxDEV(
  type: ComponentFunction,
  props: Props,
  key?: Key | null,
  _isStatic?: boolean,
  source?: ElementSource,
): Element {
  const place = (): string => (source ? ` at ${source.fileName}:${source.lineNumber}:${source.columnNumber}` : "");
  if (typeof type !== "function") {
    const what = typeof type === "string" ? `<${type as string}>, and Tercet has no HTML elements` : typeof type;
    throw new TypeError(`The element${place()} is ${what}. Check that its name is a component, and is imported.`);
  }
  if (type.tag === "text") {
    // Only a primitive is sure to be wrong: a component in plain TypeScript may render a Text without saying so.
    const box = [props.children]
      .flat(8)
      .find((child) => child instanceof Element && (child.type.tag ?? "text") !== "text");
    if (box instanceof Element) {
      throw new TypeError(`<Text>${place()} accepts text or Text, but was given <${nameOf(box.type)}>.`);
    }
  }
  const element = jsx(type, props, key);
  element.source = source;
  return element;
}
