import { NEEDS_COMMIT, NEW } from "../reconciler/flags.ts";
import { type Dependencies, dependenciesChanged } from "./memo.ts";
import { currentInstance, useSlot } from "./slot.ts";

/** An effect. A function that it returns runs before the next time, and at unmount. */
export type EffectCallback = () => (() => unknown) | void;

export class EffectSlot {
  readonly layout: boolean;
  dependencies: Dependencies | undefined = undefined;
  pending: EffectCallback | undefined = undefined;
  cleanUp: (() => unknown) | undefined = undefined;
  /** Declared so that this fits among the hook slots; the commit cleans effects up in their own order. */
  declare dispose?: never;

  constructor(layout: boolean) {
    this.layout = layout;
  }

  run(): void {
    const effect = this.pending!;
    this.pending = undefined;
    const result = effect();
    if (typeof result === "function") this.cleanUp = result;
  }

  runCleanUp(): void {
    const cleanUp = this.cleanUp!;
    this.cleanUp = undefined;
    cleanUp();
  }
}

const createLayoutSlot = (): EffectSlot => new EffectSlot(true);
const createPassiveSlot = (): EffectSlot => new EffectSlot(false);

function schedule(slot: EffectSlot, effect: EffectCallback | undefined, dependencies: Dependencies | undefined): void {
  if (!dependenciesChanged(slot.dependencies, dependencies)) return;
  slot.dependencies = dependencies;
  slot.pending = effect;
  currentInstance().flags |= NEEDS_COMMIT;
}

/** Runs `effect` after the commit that mounts the component, and after each one in which a dependency changed. */
export function useEffect(effect: EffectCallback, dependencies?: Dependencies): void {
  schedule(useSlot(createPassiveSlot), effect, dependencies);
}

/** Like `useEffect`, but ahead of all those, along with refs. */
export function useLayoutEffect(effect: EffectCallback, dependencies?: Dependencies): void {
  schedule(useSlot(createLayoutSlot), effect, dependencies);
}

/** Like `useEffect`, but only when a dependency changes: not on mount. */
export function useChangeEffect(effect: EffectCallback, dependencies: Dependencies): void {
  schedule(useSlot(createPassiveSlot), currentInstance().flags & NEW ? undefined : effect, dependencies);
}
