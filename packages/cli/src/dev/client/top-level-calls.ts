import type { Context } from "@tercet/runtime";

type Library = typeof import("tercet");

/** Makes `createContext` and `effect` safe at the top level of a module that runs more than once. */
export class TopLevelCalls {
  private readonly contexts = new Map<string, Context<unknown>[]>();
  private readonly contextsUsed = new Map<string, number>();
  private readonly effects = new Map<string, (() => void)[]>();

  /** Stops the effects of the module's previous run. */
  beforeRun(module: string): void {
    this.contextsUsed.delete(module);
    for (const stop of this.effects.get(module) ?? []) stop();
    this.effects.set(module, []);
  }

  /** `library` as modules see it. `running` names the module that is loading, if one is. */
  adapt(library: Library, running: () => string | undefined): Library {
    return {
      ...library,
      // A new context would be a new type of provider, and everything inside it would lose its state.
      createContext: <T>(defaultValue: T): Context<T> => {
        const module = running();
        if (module === undefined) return library.createContext(defaultValue);
        const index = this.contextsUsed.get(module) ?? 0;
        const known = this.contexts.get(module) ?? [];
        this.contextsUsed.set(module, index + 1);
        this.contexts.set(module, known);
        known[index] ??= library.createContext<unknown>(defaultValue);
        return Object.assign(known[index], { defaultValue }) as Context<T>;
      },
      effect: (...parameters) => {
        const stop = library.effect(...parameters);
        this.effects.get(running() ?? "")?.push(stop);
        return stop;
      },
    };
  }
}
