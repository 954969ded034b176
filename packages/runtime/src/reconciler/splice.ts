/** Changes a component's children one at a time, without visiting the others. */
import type { Element, Props } from "../elements/element.ts";
import { createChild, setProps } from "./children.ts";
import { DEAD, NEW, REMOVED, UNPLACED } from "./flags.ts";
import { type Instance, NONE } from "./instance.ts";
import { markUnplaced, nodesOf } from "./placement.ts";

/** Room left between indexes, which only have to be in order. */
const INDEX_GAP = 256;

/** One render's changes to the children of `parent`. Positions must come in ascending order. */
export class Splice {
  private readonly parent: Instance;
  private readonly children: Instance[];
  private readonly removed: Instance[] = [];
  private readonly insertedAt: number[] = [];

  constructor(parent: Instance) {
    this.parent = parent;
    parent.children = this.children = parent.children === NONE ? [] : (parent.children as Instance[]);
    // Where `parent` moves by identity, before or after this, its containers are filled from scratch.
    const { container } = parent;
    if (!(container.flags & NEW)) parent.tree.splices.push(() => parent.container === container && this.place());
  }

  insert(at: number, element: Element): void {
    const { children } = this;
    const child = createChild(this.parent, element.type, element.props, element.key);
    const before = children[at - 1]?.index;
    const after = children[at]?.index;
    children.splice(at, 0, child);
    if (before === undefined) child.index = (after ?? 1) - 1;
    else if (after === undefined) child.index = before + INDEX_GAP;
    else if (after - before > 1) child.index = (before + after) >> 1;
    else children.forEach((sibling, position) => (sibling.index = position * INDEX_GAP));
    this.insertedAt.push(at);
    child.enqueue();
  }

  update(at: number, props: Props): void {
    const child = this.children[at]!;
    setProps(child, props);
    child.enqueue();
  }

  remove(at: number): void {
    const child = this.children.splice(at, 1)[0]!;
    child.flags |= REMOVED;
    this.parent.tree.removed.push(child);
    this.removed.push(child);
  }

  private place(): void {
    const { container } = this.parent;
    if (this.parent.flags & DEAD || container.flags & UNPLACED) return;
    const { host, node } = container;
    const placed = container.placed as Instance[];
    for (const child of nodesOf(this.removed)) {
      const index = placed.indexOf(child);
      placed.splice(index, 1);
      host.remove(node, child.node, index);
    }
    for (const at of this.insertedAt) {
      // A neighbour's node tells where the new ones go. With none to go by, the whole container is looked at.
      const previous = at > 0 ? nodesOf([this.children[at - 1]!]).at(-1) : undefined;
      const next = previous ? undefined : nodesOf(this.children.slice(at + 1, at + 2))[0];
      const anchor = previous ? placed.lastIndexOf(previous) : next ? placed.indexOf(next) : -1;
      if (anchor < 0) return markUnplaced(container);
      let index = previous ? anchor + 1 : anchor;
      for (const child of nodesOf([this.children[at]!])) {
        placed.splice(index, 0, child);
        host.insert(node, child.node, index, placed[index++ - 1]?.node);
      }
    }
  }
}
