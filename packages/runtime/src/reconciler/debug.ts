import type { ComponentFunction } from "../elements/element.ts";
import type { Instance } from "./instance.ts";
import type { Tree } from "./tree.ts";

/** Where hot reload and devtools attach. Production builds never look here. */
export interface DebugHooks {
  /** The newest version of a component. Two types with the same answer count as the same type. */
  latest?: (type: ComponentFunction) => ComponentFunction;
  /** Takes an error that no boundary caught, so that the tree lives on. Returns where the render pass resumes. */
  contain?: (error: unknown, culprit: Instance) => Instance;
  /** The trees that are mounted. */
  readonly trees: Set<Tree>;
}

export const debug: DebugHooks = { trees: /* @__PURE__ */ new Set() };
