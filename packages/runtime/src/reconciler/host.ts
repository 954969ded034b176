import type { Props } from "../elements/element.ts";

/**
 * What the reconciler needs to build a tree of `Node`s under a `Root`. Indexes are right at the moment of the call, so
 * a host can splice an array; `after` is the sibling before that place, for hosts with linked children.
 */
export interface Host<Node, Root = Node> {
  /** Signals among `props` arrive as their values. `children` and `ref` are the reconciler's business. */
  create(tag: string, props: Props): Node;
  createText(text: string): Node;
  /** `changed` names the props that differ from `previous`. */
  update(node: Node, props: Props, changed: readonly string[], previous: Props): void;
  updateText(node: Node, text: string): void;
  /** A new subtree is built from the leaves up, and joins the tree last. */
  insert(parent: Node | Root, child: Node, index: number, after: Node | undefined): void;
  /** `to` is the child's index afterwards. */
  move(parent: Node | Root, child: Node, from: number, to: number, after: Node | undefined): void;
  /** Called for the top of a subtree only. A node with an identity may be inserted again in the same commit. */
  remove(parent: Node | Root, child: Node, index: number): void;
  /** `node` is gone for good. Called for each node of a removed subtree, children first. */
  release?(node: Node): void;
  /** The changes of one update are complete. Effects run next. */
  commit?(root: Root): void;
}
