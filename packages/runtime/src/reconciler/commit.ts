/** The commit: finishes the host's tree, then runs refs and effects in React's order. */
import type { Props } from "../elements/element.ts";
import { EffectSlot } from "../hooks/effects.ts";
import { debug } from "./debug.ts";
import { DEAD, HAS_NODE, type Instance, NO_PROPS, NONE, REMOVED } from "./instance.ts";
import { place, portalsInto } from "./placement.ts";
import { type Ref, setRef } from "./ref.ts";
import type { Tree } from "./tree.ts";

export function commit(tree: Tree): void {
  const dead = tree.removed.length > 0 ? retire(tree.removed.splice(0)) : NONE;
  const leaving = dead.filter(hasMoreThanANode);
  for (const instance of leaving) dispose(instance);
  const completed = tree.completed.splice(0).filter((instance) => !(instance.flags & DEAD));
  const staleRefs = tree.staleRefs.splice(0);

  for (const instance of leaving) {
    if (instance.hooks) cleanUp(instance, true, true);
    else if (tree.live) assignRef(instance, refOf(instance), null);
  }
  for (const splice of tree.splices.splice(0)) splice();
  for (const container of tree.unplaced.splice(0)) place(container);
  for (let index = dead.length - 1; index >= 0; index--) {
    const { flags, host, node, soleText } = dead[index]!;
    if (soleText !== undefined) host.release?.(soleText);
    if (flags & HAS_NODE && node !== undefined) host.release?.(node);
  }
  for (const nested of tree.nestedRoots) {
    nested.host.commit?.(nested.node);
    if (!portalsInto.get(nested)?.length) tree.nestedRoots.delete(nested);
  }
  tree.host.commit?.(tree.root.node);
  if (!tree.live) return;

  if (process.env.NODE_ENV !== "production") debug.inspector?.phase(tree.scheduler, "effects");
  if (leaving.length + completed.length + staleRefs.length > 0) {
    for (const [instance, ref] of staleRefs) assignRef(instance, ref, null);
    for (const instance of completed) cleanUp(instance, true, false);
    for (const instance of completed) {
      if (instance.flags & HAS_NODE) assignRef(instance, refOf(instance), instance.node);
      else runEffects(instance, true);
    }
    for (const instance of leaving) cleanUp(instance, false, true);
    for (const instance of completed) cleanUp(instance, false, false);
    for (const instance of completed) runEffects(instance, false);
  }
  dead.forEach(forget);
}

/** Marks the removed subtrees dead, and lists their instances, parents first. */
function retire(removed: readonly Instance[]): Instance[] {
  const dead: Instance[] = [];
  // One that moved by identity is no longer marked as removed.
  const stack = removed.filter((top) => top.flags & REMOVED).reverse();
  for (let instance = stack.pop(); instance; instance = stack.pop()) {
    if (instance.flags & DEAD) continue;
    instance.flags |= DEAD;
    dead.push(instance);
    const { children } = instance;
    for (let index = children.length - 1; index >= 0; index--) stack.push(children[index]!);
  }
  return dead;
}

function hasMoreThanANode(instance: Instance): unknown {
  return instance.hooks ?? instance.firstInput ?? refOf(instance);
}

function dispose(instance: Instance): void {
  const { tree } = instance;
  if (instance.firstInput) tree.attempt(instance, () => instance.stop());
  for (const slot of instance.hooks ?? NONE) if (slot.dispose) tree.attempt(instance, () => slot.dispose!());
}

/** So that a setter which outlives its component keeps nothing else alive. */
function forget(instance: Instance): void {
  instance.parent = instance.hooks = instance.queued = instance.node = instance.soleText = instance.applied = undefined;
  instance.children = instance.placed = NONE;
  instance.container = instance;
  instance.props = NO_PROPS;
}

function refOf(instance: Instance): unknown {
  return (instance.applied as Props | undefined)?.ref;
}

function assignRef(instance: Instance, ref: unknown, node: unknown): void {
  if (ref) instance.tree.attempt(instance, () => setRef(ref as Ref<unknown>, node));
}

function cleanUp(instance: Instance, layout: boolean, unmounting: boolean): void {
  for (const slot of instance.hooks ?? NONE) {
    if (slot instanceof EffectSlot && slot.layout === layout && slot.cleanUp && (unmounting || slot.pending)) {
      instance.tree.attempt(instance, () => slot.runCleanUp());
    }
  }
}

function runEffects(instance: Instance, layout: boolean): void {
  for (const slot of instance.hooks ?? NONE) {
    if (slot instanceof EffectSlot && slot.layout === layout && slot.pending) {
      instance.tree.attempt(instance, () => slot.run());
    }
  }
}
