/** Visits `top` and its descendants, parents first, without using the call stack. `false` skips a subtree. */
export function walk<Node extends { readonly children: readonly Node[] }>(
  top: Node,
  visit: (node: Node) => boolean | void,
): void {
  const stack = [top];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (visit(node) === false) continue;
    for (let index = node.children.length - 1; index >= 0; index--) stack.push(node.children[index]!);
  }
}
