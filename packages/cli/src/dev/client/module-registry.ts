/**
 * Runs the app's modules, and runs them again when they change. Importers see a module through a view that always
 * gives its newest exports. So an unchanged module runs again, and loses its state, only if it used a value that has
 * changed while it was loading.
 */
import type { HotModule } from "../protocol.ts";

type Exports = Record<string | symbol, unknown>;
type Register = (declared: unknown, name: string, signature: string, hooks: () => readonly unknown[]) => void;

export type ModuleFactory = (
  require: (id: string) => unknown,
  module: { exports: Exports },
  exports: Exports,
  register: Register,
) => Promise<void> | void;

interface Entry {
  definition: HotModule;
  module: { exports: Exports };
  readonly view: Exports;
  state: "unused" | "stale" | "running" | "current";
  /** For each value that it used while loading, whether that value is still the same. */
  assumptions: Map<string, () => boolean>;
}

export interface RegistryHost {
  /** The exports of one of Tercet's or Node's own modules. */
  external(id: string): unknown;
  register(module: string, ...declaration: Parameters<Register>): void;
  /** The same for every version of a component, and undefined for anything else. */
  componentId(value: unknown): string | undefined;
  beforeRun(module: string): void;
}

export class ModuleRegistry {
  private readonly host: RegistryHost;
  private readonly entries = new Map<string, Entry>();
  private readonly ran = new Set<string>();
  private loading: Entry | undefined;

  constructor(host: RegistryHost) {
    this.host = host;
  }

  /** The module whose top level is running. */
  get running(): string | undefined {
    return this.loading?.definition.id;
  }

  define(definition: HotModule): void {
    const known = this.entries.get(definition.id);
    if (known) {
      known.definition = definition;
      if (known.state !== "unused") known.state = "stale";
      return;
    }
    const entry: Entry = {
      definition,
      module: { exports: {} },
      view: this.createView(definition.id, () => entry.module.exports),
      state: "unused",
      assumptions: new Map(),
    };
    this.entries.set(definition.id, entry);
  }

  /** Runs what is new or out of date, imports first, and returns the exports of `root`. */
  async load(root: string): Promise<Exports> {
    for (const entry of this.importsFirst(root)) {
      if (entry.state === "current" && ![...entry.assumptions.values()].every((holds) => holds())) {
        entry.state = "stale";
      }
      // The others run when they are first required, which keeps the order of a cycle as it is in a build.
      if (entry.definition.async && entry.state !== "current") await this.runAsync(entry);
      else if (entry.state === "stale") this.run(entry);
    }
    return this.require(root) as Exports;
  }

  /** The modules whose components may now behave differently than at the last call. */
  takeAffected(): Set<string> {
    const importers = new Map<string, string[]>();
    for (const [id, { definition }] of this.entries) {
      for (const imported of definition.imports) importers.get(imported)?.push(id) ?? importers.set(imported, [id]);
    }
    const affected = new Set(this.ran);
    this.ran.clear();
    for (const id of affected) {
      if (!this.exportsOnlyComponents(id)) for (const importer of importers.get(id) ?? []) affected.add(importer);
    }
    return affected;
  }

  private exportsOnlyComponents(id: string): boolean {
    const values = Object.values(this.entries.get(id)!.module.exports ?? {});
    return values.length > 0 && values.every((value) => this.host.componentId(value));
  }

  private importsFirst(root: string): Entry[] {
    const order: Entry[] = [];
    const seen = new Set<string>();
    const visit = (id: string): void => {
      const entry = this.entries.get(id);
      if (!entry || seen.has(id)) return;
      seen.add(id);
      entry.definition.imports.forEach(visit);
      order.push(entry);
    };
    visit(root);
    return order;
  }

  private readonly require = (id: string): unknown => {
    const entry = this.entries.get(id);
    if (!entry) return this.host.external(id);
    if (entry.state === "unused" || entry.state === "stale") this.run(entry);
    const { exports } = entry.module;
    if (exports?.__esModule || entry.definition.async) return entry.view;
    // CommonJS and JSON are one value, which the importer keeps.
    this.assume(id, () => entry.module.exports);
    return exports;
  };

  private run(entry: Entry): void {
    const { start, end } = this.attempt(entry);
    let succeeded = false;
    try {
      void start();
      succeeded = true;
    } finally {
      end(succeeded);
    }
  }

  private async runAsync(entry: Entry): Promise<void> {
    const { start, end } = this.attempt(entry);
    let succeeded = false;
    try {
      await start();
      succeeded = true;
    } finally {
      end(succeeded);
    }
  }

  /** A run that fails leaves the previous exports in place, so that the app goes on working. */
  private attempt(entry: Entry): { start: () => Promise<void> | void; end: (succeeded: boolean) => void } {
    const { id, code } = entry.definition;
    const { module: previous, state } = entry;
    const outer = this.loading;
    return {
      start: () => {
        this.host.beforeRun(id);
        this.loading = entry;
        Object.assign(entry, { state: "running", module: { exports: {} }, assumptions: new Map() });
        const factory = globalThis.eval(code) as ModuleFactory;
        const register: Register = (...declaration) => this.host.register(id, ...declaration);
        return factory(this.require, entry.module, entry.module.exports, register);
      },
      end: (succeeded) => {
        this.loading = outer;
        entry.state = succeeded ? "current" : state;
        if (succeeded) this.ran.add(id);
        else entry.module = previous;
      },
    };
  }

  private assume(key: string, read: () => unknown): void {
    if (!this.loading) return;
    const value = read();
    const component = this.host.componentId(value);
    // Whoever holds an old version of a component gets the latest when it renders.
    this.loading.assumptions.set(key, () =>
      component ? this.host.componentId(read()) === component : Object.is(read(), value),
    );
  }

  private createView(id: string, exports: () => Exports): Exports {
    return new Proxy(Object.create(null) as Exports, {
      get: (_, name) => {
        if (name === "__esModule") return true;
        if (this.loading) this.assume(`${id}\0${String(name)}`, () => exports()[name]);
        return exports()[name];
      },
      has: (_, name) => name in exports(),
      ownKeys: () => {
        this.assume(`${id}\0`, () => Object.keys(exports()).join());
        return Object.keys(exports());
      },
      getOwnPropertyDescriptor: (_, name) =>
        Object.hasOwn(exports(), name) ? { enumerable: name !== "__esModule", configurable: true } : undefined,
    });
  }
}
