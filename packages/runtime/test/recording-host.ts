import { type Children, type Host, ManualClock, mount, primitive } from "@tercet/runtime";

export interface TestNode {
  tag: string;
  props: Record<string, unknown>;
  text?: string;
  children: TestNode[];
  parent?: TestNode;
  released?: boolean;
}

export const Box = primitive<{ id?: unknown; children?: Children; ref?: unknown; [name: string]: unknown }>(
  "box",
  "Box",
);

const name = (node: TestNode) => (node.text === undefined ? String(node.props.id ?? node.tag) : `"${node.text}"`);

function check(condition: boolean, rule: string) {
  if (!condition) throw new Error(`The host contract was broken: ${rule}`);
}

/** A host that writes down each operation, and refuses any whose index or neighbour is wrong. */
export function recordingHost() {
  const log: string[] = [];
  const root: TestNode = { tag: "root", props: {}, children: [] };
  const put = (parent: TestNode, child: TestNode, index: number, after: TestNode | undefined) => {
    check(index >= 0 && index <= parent.children.length, "the index is in range");
    check(parent.children[index - 1] === after, "`after` is the previous sibling");
    check(!child.parent && !child.released && !parent.released, "only live, detached nodes are inserted");
    parent.children.splice(index, 0, child);
    child.parent = parent;
  };
  const take = (parent: TestNode, child: TestNode, index: number) => {
    check(parent.children[index] === child, "the child is at the index");
    parent.children.splice(index, 1);
    child.parent = undefined;
  };
  const host: Host<TestNode> = {
    create(tag, props) {
      const node = { tag, props, children: [] };
      log.push(`create ${name(node)}`);
      return node;
    },
    createText(text) {
      log.push(`create "${text}"`);
      return { tag: "#text", props: {}, text, children: [] };
    },
    update(node, props, changed) {
      node.props = props;
      log.push(`update ${name(node)} ${changed.map((prop) => `${prop}=${props[prop]}`).join(" ")}`);
    },
    updateText(node, text) {
      log.push(`text ${name(node)} to "${text}"`);
      node.text = text;
    },
    insert(parent, child, index, after) {
      put(parent, child, index, after);
      log.push(`insert ${name(child)} in ${name(parent)} at ${index}`);
    },
    move(parent, child, from, to, after) {
      take(parent, child, from);
      put(parent, child, to, after);
      log.push(`move ${name(child)} from ${from} to ${to}`);
    },
    remove(parent, child, index) {
      take(parent, child, index);
      log.push(`remove ${name(child)} from ${name(parent)} at ${index}`);
    },
    release(node) {
      check(!node.released, "a node is released once");
      node.released = true;
    },
  };
  return { host, root, log };
}

/** `a(b "text")` */
export function outline(node: TestNode): string {
  return node.children.map((child) => name(child) + (child.children.length ? `(${outline(child)})` : "")).join(" ");
}

export function mountRecorded(element: Children) {
  const { host, root, log } = recordingHost();
  const clock = new ManualClock();
  const job = mount(element, host, root, { clock });
  const firstOperations = log.splice(0);
  return {
    job,
    clock,
    root,
    log,
    firstOperations,
    tree: () => outline(root),
    /** Makes a change, runs the frame, and gives the host operations. */
    after(change: () => unknown) {
      log.length = 0;
      change();
      clock.advance();
      return log.splice(0);
    },
  };
}

export async function isCollected(references: WeakRef<object>[]) {
  for (let attempt = 0; attempt < 10 && references.some((reference) => reference.deref()); attempt++) {
    await new Promise((resolve) => setTimeout(resolve));
    gc!();
  }
  return references.map((reference) => !reference.deref());
}
