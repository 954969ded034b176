import { dispatch } from "../input/dispatch.ts";
import { Focus } from "../input/focus.ts";
import { Input } from "../input/input.ts";
import type { Rect, Surface } from "../platform/platform.ts";
import { walk } from "../reconciler/walk.ts";
import { signal } from "../signals/signal.ts";
import type { App } from "./app.ts";
import type { UiNode } from "./node.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** One window: its nodes, its focus and its input. The platform gives it a surface to draw on. */
export class UiWindow {
  readonly app: App;
  readonly node: UiNode;
  readonly focus: Focus = new Focus(this);
  readonly input: Input = new Input(this);
  /** The content's size in logical pixels. The surface sets it through `resize`. */
  readonly size = signal<Size>({ width: 0, height: 0 });
  /** Undefined before it opens and after it closes. */
  surface: Surface | undefined = undefined;
  /** The user closed it, so it stays shut while its `Window` is still rendered. */
  dismissed = false;
  /** The nodes with `onLayout`, and the box that each last heard of. */
  private readonly measured = new Map<UiNode, Rect | undefined>();
  private layoutMayDiffer = false;

  constructor(app: App, node: UiNode) {
    this.app = app;
    this.node = node;
    this.adopt(node);
  }

  /** For surfaces: asks for a `present`. */
  requestFrame(): void {
    this.app.scheduler?.requestPresent();
  }

  /** For surfaces: boxes may have changed for a reason of their own, such as an image that loaded. */
  touch(): void {
    this.layoutMayDiffer = true;
    if (this.measured.size > 0) this.app.requestLayoutReport();
    this.requestFrame();
  }

  /** For surfaces. */
  resize(width: number, height: number): void {
    const before = this.size.peek();
    if (before.width === width && before.height === height) return;
    this.size.set({ width, height });
    this.touch();
    if (this.surface) this.input.emit(this.node, "Resize", { width, height });
  }

  /** For surfaces: the user asked to close the window. Closing the last one ends the app. */
  requestClose(): void {
    if (this.input.emit(this.node, "CloseRequest")) this.app.closeByUser(this);
  }

  open(): void {
    this.surface = this.app.platform.openWindow(this);
    this.touch();
  }

  close(): void {
    const { surface } = this;
    this.surface = undefined;
    surface?.close();
    if (surface) walk(this.node, (node) => void (node.peer = undefined));
  }

  inserted(parent: UiNode, child: UiNode, index: number): void {
    this.adopt(child);
    this.surface?.insert(parent, child, index);
    this.touch();
  }

  removing(child: UiNode, index: number): void {
    this.focus.removing(child, index);
    this.touch();
  }

  changed(node: UiNode, name: string, previous: unknown): void {
    this.surface?.update(node, name, previous);
    if (name !== "text") this.focus.mayBeInvalid = true;
    this.touch();
  }

  propChanged(node: UiNode, name: string, previous: unknown): void {
    if (name === "focusTrap") this.focus.noteTrap(node);
    if (name === "onLayout" && !(previous && node.props.onLayout)) {
      if (node.props.onLayout) this.measured.set(node, undefined);
      else this.measured.delete(node);
    }
    // Handlers are looked up when they are needed, so swapping one for another changes nothing on screen.
    if (typeof previous !== "function" || typeof node.props[name] !== "function") this.changed(node, name, previous);
  }

  release(node: UiNode): void {
    if (this.measured.size > 0) this.measured.delete(node);
    this.surface?.release(node);
    node.window = node.peer = undefined;
  }

  /** Calls `onLayout` where a box changed. */
  reportLayout(): void {
    if (!this.layoutMayDiffer || !this.surface) return;
    this.layoutMayDiffer = false;
    // Every box is read before any handler runs, so that the surface lays out once.
    const changes: [UiNode, Rect][] = [];
    for (const [node, before] of this.measured) {
      const { x, y, width, height } = this.surface.layoutBox(node);
      if (before?.x !== x || before.y !== y || before.width !== width || before.height !== height) {
        changes.push([node, { x, y, width, height }]);
      }
    }
    for (const [node, box] of changes) this.measured.set(node, box);
    for (const [node, box] of changes) dispatch(this, node, "Layout", box, false);
  }

  private adopt(top: UiNode): void {
    walk(top, (node) => {
      if (node.window === this) return false;
      node.window?.release(node);
      node.window = this;
      const { props } = node;
      if (props.onLayout) this.measured.set(node, undefined);
      if (props.focusTrap) this.focus.noteTrap(node);
      if (props.autoFocus) this.focus.noteAutoFocus(node);
      return true;
    });
  }
}
