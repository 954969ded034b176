import { FOCUS, FOCUS_VISIBLE, FOCUS_WITHIN } from "../style/style.ts";
import { pathOf, type UiNode } from "../ui/node.ts";
import { moveState, setState } from "../ui/styling.ts";
import type { UiWindow } from "../ui/window.ts";
import { dispatch } from "./dispatch.ts";
import { canFocus, isTabStop, tabOrder } from "./navigation.ts";

interface Trap {
  readonly node: UiNode;
  /** Where focus goes back to. */
  opener: UiNode | null;
}

/** Which node of one window gets the keys. */
export class Focus {
  node: UiNode | null = null;
  /** Whether the keyboard was used last. The ring shows only then, and in fields. */
  byKeyboard = true;
  /** A style or prop changed, which may have hidden or disabled the focused node. */
  mayBeInvalid = false;
  private readonly window: UiWindow;
  private within: UiNode[] = [];
  /** Where Tab goes on from while nothing has focus. */
  private startingPoint: UiNode | null = null;
  private traps: Trap[] = [];
  private trapIsNew = false;
  private wasDetached = false;
  private autoFocus: UiNode[] = [];

  constructor(window: UiWindow) {
    this.window = window;
  }

  /** The topmost trap that is a modal dialog. */
  get modal(): UiNode | undefined {
    return this.traps.findLast(({ node }) => (node.props.aria as { modal?: unknown } | undefined)?.modal)?.node;
  }

  /** Focuses `node` if it can take focus. */
  request(node: UiNode, reveal: boolean): void {
    if (!canFocus(node)) return;
    this.set(node);
    if (reveal && this.node === node) node.scrollIntoView();
  }

  set(next: UiNode | null): void {
    const { window, node: previous } = this;
    if (next === previous) return;
    if (previous) {
      this.node = null;
      setState(previous, FOCUS, false);
      setState(previous, FOCUS_VISIBLE, false);
      if (previous.window) this.announce(previous, "Blur", "FocusOut", next);
      // A blur handler may have sent focus elsewhere.
      if (this.node) return;
    }
    this.node = next;
    if (next) {
      this.startingPoint = null;
      setState(next, FOCUS, true);
      setState(next, FOCUS_VISIBLE, this.byKeyboard || next.tag === "field");
    }
    this.markWithin();
    window.surface?.focus(next);
    window.requestFrame();
    if (next) this.announce(next, "Focus", "FocusIn", previous);
  }

  showRing(): void {
    this.byKeyboard = true;
    if (this.node) setState(this.node, FOCUS_VISIBLE, true);
  }

  /** A press focuses the nearest ancestor that can take focus, or else nothing. It cannot lead out of a trap. */
  pressed(target: UiNode): void {
    const next = pathOf(target).find(canFocus) ?? null;
    const trap = this.traps.at(-1);
    if (trap && !trap.node.contains(next)) return;
    this.set(next);
    if (!next) this.startingPoint = target;
  }

  /** Moves along the Tab order. Returns false if focus leaves the window instead. */
  step(direction: 1 | -1): boolean {
    const trap = this.traps.at(-1);
    const from = this.node ?? this.startingPoint;
    const order = tabOrder(trap?.node ?? this.window.node, from);
    const at = from ? order.indexOf(from) : -1;
    // A starting point stands just after its node, so that node is the first one backwards.
    let next = at < 0 ? undefined : direction < 0 && !this.node && isTabStop(from!) ? from! : order[at + direction];
    if (!next) {
      if (!trap && at >= 0 && this.window.app.platform.tabLeavesWindow) return false;
      next = order.filter(isTabStop).at(direction > 0 ? 0 : -1);
    }
    if (next) this.request(next, true);
    return Boolean(next ?? trap);
  }

  noteAutoFocus(node: UiNode): void {
    this.autoFocus.push(node);
  }

  noteTrap(node: UiNode): void {
    if (!node.props.focusTrap || this.traps.some((trap) => trap.node === node)) return;
    this.traps.push({ node, opener: this.node });
    this.trapIsNew = true;
  }

  /** `top` is about to leave its parent, for good or to be inserted elsewhere. */
  removing(top: UiNode, index: number): void {
    const hadFocus = top.contains(this.node);
    if (!hadFocus && !top.contains(this.startingPoint)) return;
    this.wasDetached ||= hadFocus;
    let before = top.parent!.children[index - 1];
    while (before?.children.length) before = before.children.at(-1);
    this.startingPoint = before ?? top.parent!;
  }

  /** After an update: lets go of a node that can no longer have focus, and honours traps and `autoFocus`. */
  settle(): void {
    const { window } = this;
    window.input.pointer.forgetReleased();
    if (this.node && (this.wasDetached || this.mayBeInvalid)) {
      const trapHolds = this.node === this.traps.at(-1)?.node && this.node.window === window;
      if (this.node.window !== window || !(trapHolds || canFocus(this.node))) {
        if (this.node.window === window) this.startingPoint = this.node;
        this.set(null);
      } else if (this.wasDetached) {
        this.markWithin();
        window.surface?.focus(this.node);
      }
    }
    this.wasDetached = this.mayBeInvalid = false;
    this.endTraps();

    const wanted = this.autoFocus.length > 0 ? this.autoFocus.splice(0).filter(canFocus) : undefined;
    const trap = this.traps.at(-1)?.node;
    const first = wanted?.find((node) => trap?.contains(node)) ?? wanted?.[0];
    if (first) this.request(first, true);
    if (trap && (this.trapIsNew ? !trap.contains(this.node) : !this.node)) this.set(tabOrder(trap)[0] ?? trap);
    this.trapIsNew = false;
  }

  private endTraps(): void {
    for (let index = this.traps.length - 1; index >= 0; index--) {
      const { node, opener } = this.traps[index]!;
      if (node.window === this.window && node.props.focusTrap) continue;
      this.traps.splice(index, 1);
      const heir = this.traps[index];
      if (heir && !heir.opener?.window) heir.opener = opener;
      if (!heir && opener && (!this.node || node.contains(this.node))) this.request(opener, false);
    }
  }

  private markWithin(): void {
    const before = this.within;
    moveState(FOCUS_WITHIN, before, (this.within = pathOf(this.node)));
  }

  private announce(node: UiNode, name: string, bubblingName: string, relatedTarget: UiNode | null): void {
    dispatch(this.window, node, name, { relatedTarget }, false);
    dispatch(this.window, node, bubblingName, { relatedTarget }, true);
  }
}
