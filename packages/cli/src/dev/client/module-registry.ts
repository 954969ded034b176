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
      view: this.createView(definition.id),
      state: "unused",
      assumptions: new Map(),
    };
    this.entries.set(definition.id, entry);
  }

  /** Runs what is new or out of date, imports first, and returns the exports of `root`. */
  async load(root: string): Promise<Exports> {
    for (const entry of this.importsFirst(root)) {
      checkAssumptions(entry);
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
      for (const imported of definition.imports) {
        if (!importers.has(imported)) importers.set(imported, []);
        importers.get(imported)!.push(id);
      }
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
    // In a cycle, what it depends on has only now started to run again.
    if (this.loading) checkAssumptions(entry);
    if (entry.state === "unused" || entry.state === "stale") this.run(entry);
    const { exports } = entry.module;
    if (exports?.__esModule || entry.definition.async) return entry.view;
    // CommonJS and JSON are one value, which the importer keeps.
    this.assume(id, "", (all) => all);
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
        // oxlint-disable-next-line no-eval -- The one way to run a script, with its own line numbers, on every target.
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

  /** Notes that the module that is loading, if one is, has used what `read` takes from the exports of `id`. */
  private assume(id: string, key: string, read: (exports: Exports) => unknown): void {
    if (!this.loading) return;
    const provider = this.entries.get(id)!;
    let { module } = provider;
    const value = read(module.exports);
    const component = this.host.componentId(value);
    this.loading.assumptions.set(`${id}\0${key}`, () => {
      // A variable that the app itself has changed since is no reason to run again.
      if (provider.module === module) return true;
      ({ module } = provider);
      const now = read(module.exports);
      // Whoever holds an old version of a component gets the latest when it renders.
      return component ? this.host.componentId(now) === component : Object.is(now, value);
    });
  }

  private createView(id: string): Exports {
    const exports = (): Exports => this.entries.get(id)!.module.exports;
    return new Proxy(Object.create(null) as Exports, {
      get: (_, name) => {
        if (name === "__esModule") return true;
        if (this.loading) this.assume(id, `.${String(name)}`, (all) => all[name]);
        return exports()[name];
      },
      has: (_, name) => name in exports(),
      ownKeys: () => {
        this.assume(id, "names", (all) => Object.keys(all).join());
        return Object.keys(exports());
      },
      getOwnPropertyDescriptor: (_, name) =>
        Object.hasOwn(exports(), name) ? { enumerable: name !== "__esModule", configurable: true } : undefined,
    });
  }
}

function checkAssumptions(entry: Entry): void {
  if (entry.state !== "current") return;
  for (const holds of entry.assumptions.values()) if (!holds()) entry.state = "stale";
}
