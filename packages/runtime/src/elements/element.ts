import type { ReadonlySignal } from "../signals/signal.ts";

declare const kind: unique symbol;

/** Tells siblings apart across renders. An object from `useIdentity` does so across parents too. */
export type Key = string | number | bigint | object;

/** Props as the reconciler sees them. */
export type Props = Readonly<Record<string, unknown>>;

/** A function from props to what it shows. It may call hooks, so only the reconciler calls it. */
export interface ComponentFunction<P = never> {
  (props: P): unknown;
  /** The name in messages, where the function's own is not the right one. */
  displayName?: string;
  /** Set on primitives: the kind of node that the host creates. */
  tag?: string;
}

/** A description of something to show: what JSX evaluates to. `Kind` exists for the type checker only. */
export class Element<Kind = unknown> {
  declare readonly [kind]: Kind;
  declare readonly type: ComponentFunction;
  declare readonly props: Props;
  declare readonly key: Key | undefined;

  constructor(type: ComponentFunction, props: Props, key: Key | undefined) {
    this.type = type;
    this.props = props;
    this.key = key;
  }
}

/** What shows as text. */
export type TextValue = string | number | bigint;

/** Any number of `T`, in arrays, fragments and signals. `null`, `undefined` and booleans show nothing. */
export type Children<T = Element | TextValue> =
  T | boolean | null | undefined | readonly Children<T>[] | ReadonlySignal<Children<T>>;

/** What JSX compiles to. Children are in `props.children`. */
export function jsx(type: ComponentFunction, props: Props, key?: Key | null): Element {
  return new Element(type, props, key ?? undefined);
}

/** Groups children without a node of its own. */
export function Fragment(props: { children?: Children }): Children {
  return props.children;
}

export function nameOf(type: ComponentFunction): string {
  return type.displayName ?? (type.name || "Anonymous");
}
