import type { ComponentFunction } from "../elements/element.ts";
import type { DispatchedEvent } from "../input/dispatch.ts";
import type { Scheduler } from "../scheduler/scheduler.ts";
import type { Cell } from "../signals/cell.ts";
import type { UiNode } from "../ui/node.ts";
import type { Instance } from "./instance.ts";
import type { Tree } from "./tree.ts";

export type Phase = "animate" | "render" | "commit" | "effects" | "layout" | "paint";

/** What the runtime tells and asks an inspector, while one is attached. */
export interface InspectorHooks {
  /** The windows show the past. Nothing may render, tick, handle an event or be stored. */
  readonly rewound: boolean;
  /** `phase` begins, and the one before it ends. */
  phase(scheduler: Scheduler | undefined, phase: Phase): void;
  /** A frame is over, or the updates that an input event flushed. */
  settled(scheduler: Scheduler, isFrame: boolean): void;
  beforeUpdate(instance: Instance): void;
  /** Its children are reconciled, and not yet visited. */
  afterUpdate(instance: Instance): void;
  beforeSet(signal: Cell<unknown>): void;
  /** Whether the app must not see the event. */
  takesEvent(event: DispatchedEvent): boolean;
  takesPointer(hit: UiNode | null, pressed: boolean): boolean;
  /** Runs `task` when the app is no longer rewound, once for each `key`. */
  defer(key: object, task: () => void): void;
  returnToPresent(): void;
}

/** Where hot reload and devtools attach. Production builds never look here. */
export interface DebugHooks {
  /** The newest version of a component. Two types with the same answer count as the same type. */
  latest?: (type: ComponentFunction) => ComponentFunction;
  /** Takes an error that no boundary caught, so that the tree lives on. Returns where the render pass resumes. */
  contain?: (error: unknown, culprit: Instance) => Instance;
  inspector?: InspectorHooks | undefined;
  /** The trees that are mounted. */
  readonly trees: Set<Tree>;
}

export const debug: DebugHooks = { trees: /* @__PURE__ */ new Set() };
