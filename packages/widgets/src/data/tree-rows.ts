/** A node of a `Tree`. It may carry fields of your own. */
export interface TreeItem {
  /** Unique in the whole tree. */
  readonly id: string;
  readonly label: string;
  /** Makes it a branch, even while empty: fill it in `onExpand` to load it late. */
  readonly children?: readonly this[] | undefined;
}

export interface TreeRow<T> {
  readonly item: T;
  readonly label: string;
  /** From 1. */
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  /** The index of its branch's row, or -1. */
  readonly parent: number;
  /** Undefined for a leaf. */
  readonly open: boolean | undefined;
}

export interface OpenTree<T> {
  readonly rows: readonly TreeRow<T>[];
  readonly indexes: ReadonlyMap<string, number>;
}

/** The rows that show, top to bottom. Closed branches are not entered. */
export function openTree<T extends TreeItem>(items: readonly T[], expanded: ReadonlySet<string>): OpenTree<T> {
  const rows: TreeRow<T>[] = [];
  const indexes = new Map<string, number>();
  const stack = [{ items, next: 0, parent: -1 }];
  for (let branch = stack.at(-1); branch; branch = stack.at(-1)) {
    const item = branch.items[branch.next++];
    if (!item) {
      stack.pop();
      continue;
    }
    if (indexes.has(item.id)) throw new Error(`Two items of a <Tree> have the id "${item.id}". Give each its own.`);
    indexes.set(item.id, rows.length);
    const open = item.children && expanded.has(item.id);
    const { parent, next: position } = branch;
    rows.push({ item, label: item.label, level: stack.length, position, siblings: branch.items.length, parent, open });
    if (open) stack.push({ items: item.children, next: 0, parent: rows.length - 1 });
  }
  return { rows, indexes };
}
