import { debug } from "../reconciler/debug.ts";
import { effect, holdEffects, releaseEffects } from "./effect.ts";
import { beginRun, endRun, type Input, type Link, notifyWatchers, type Reader, track, untracked } from "./graph.ts";

/** A value that changes over time. */
export interface ReadonlySignal<T> {
  /** The value. Inside a component, `computed` or `effect`, this also subscribes to it. */
  get(): T;
  /** The value, without subscribing. */
  peek(): T;
  /** A signal of `transform(value)`. */
  map<U>(transform: (value: T) => U): ReadonlySignal<U>;
  /** Follows whichever signal `choose` returns for the value. */
  flatMap<U>(choose: (value: T) => ReadonlySignal<U>): ReadonlySignal<U>;
  /** Calls `listener` after each change, not now. Returns the function that unsubscribes. */
  subscribe(listener: (next: T, previous: T) => void): () => void;
}

/** A signal that can be written. Writing the value it has (by `Object.is`) does nothing. */
export interface Signal<T> extends ReadonlySignal<T> {
  set(value: T): void;
  update(change: (value: T) => T): void;
}

export type MaybeSignal<T> = T | ReadonlySignal<T>;

/** Counts writes anywhere, so that an unobserved computed can tell at once that nothing changed. */
let writes = 0;

export abstract class SignalNode<T> implements Input, ReadonlySignal<T> {
  version = 0;
  lastRun = 0;
  firstWatcher: Link | undefined = undefined;
  lastWatcher: Link | undefined = undefined;

  abstract get(): T;
  abstract peek(): T;

  refresh(): void {}

  setWatched(_watched: boolean): Link | undefined {
    return undefined;
  }

  map<U>(transform: (value: T) => U): ReadonlySignal<U> {
    return new Computed(() => transform(this.get()));
  }

  flatMap<U>(choose: (value: T) => ReadonlySignal<U>): ReadonlySignal<U> {
    const chosen = this.map(choose);
    return new Computed(() => chosen.get().get());
  }

  subscribe(listener: (next: T, previous: T) => void): () => void {
    let seen: { value: T } | undefined;
    return effect(() => {
      const next = this.get();
      const before = seen;
      seen = { value: next };
      if (before && !Object.is(before.value, next)) untracked(() => listener(next, before.value));
    });
  }
}

export class State<T> extends SignalNode<T> implements Signal<T> {
  protected value: T;
  /** For messages. */
  readonly name: string | undefined;

  constructor(value: T, name?: string) {
    super();
    this.value = value;
    this.name = name;
  }

  override get(): T {
    track(this);
    return this.value;
  }

  override peek(): T {
    return this.value;
  }

  set(value: T): void {
    if (Object.is(value, this.value)) return;
    if (computing?.readOnly) this.refuseWrite();
    if (process.env.NODE_ENV !== "production") debug.inspector?.beforeSet(this);
    this.write(value);
  }

  update(change: (value: T) => T): void {
    this.set(change(this.value));
  }

  protected write(value: T): void {
    this.value = value;
    this.version++;
    writes++;
    if (this.firstWatcher === undefined) return;
    holdEffects();
    notifyWatchers(this);
    releaseEffects();
  }

  private refuseWrite(): never {
    throw new Error(
      `A computed set ${this.name ?? "a signal"}, but may only read. Set it in an effect or a handler, or use fix().`,
    );
  }
}

/** Computeds nested deeper than this start again from an empty call stack, which is how long chains fit. */
const MAX_NESTING = 300;
const MAX_CHAIN = 300_000;

/** Thrown through the nested computeds to empty the stack. */
const UNWIND = Symbol("unwind");

let computing: Computed<unknown> | undefined;
let nesting = 0;
/** Set while unwinding: the computed that there was no room for. */
let postponed: Computed<unknown> | undefined;

export class Computed<T> extends SignalNode<T> implements Reader {
  firstInput: Link | undefined = undefined;
  cursor: Link | undefined = undefined;
  run = 0;
  watching = false;
  readOnly = true;
  /** Told of a write, and not checked since. Its watchers know already. */
  private notified = false;
  private mustRun = true;
  private busy = false;
  private failed = false;
  /** The count of writes when it was last known to be right; -1 when it has to be checked. */
  private checkedAt = -1;
  /** While it is being checked on behalf of another computed: the link from that one. */
  private checkedFor: Link | undefined = undefined;
  /** The value, or what computing it threw. */
  private outcome: unknown = undefined;
  private readonly compute: () => T;

  constructor(compute: () => T) {
    super();
    this.compute = compute;
  }

  override get(): T {
    if (this.busy) track(this);
    this.refresh();
    track(this);
    if (this.failed) throw this.outcome;
    return this.outcome as T;
  }

  override peek(): T {
    this.refresh();
    if (this.failed) throw this.outcome;
    return this.outcome as T;
  }

  notify(): Link | undefined {
    this.checkedAt = -1;
    if (this.notified) return undefined;
    this.notified = true;
    return this.firstWatcher;
  }

  override setWatched(watched: boolean): Link | undefined {
    if (this.checkedAt !== writes) this.checkedAt = watched || this.checkedAt < 0 ? -1 : writes;
    this.watching = watched;
    this.notified = false;
    return this.firstInput;
  }

  override refresh(): void {
    if (this.busy) {
      throw new Error("A computed depends on itself. Break the cycle with peek(), or use fix() for several passes.");
    }
    if (this.isFresh) return;
    if (nesting === 0) return this.refreshFromTop();
    if (nesting >= MAX_NESTING) postponed ??= this;
    if (postponed) throw UNWIND;
    this.check();
  }

  private refreshFromTop(): void {
    let waiting: Computed<unknown>[] | undefined;
    let next: Computed<unknown> | undefined = this;
    let restarts = 0;
    holdEffects();
    try {
      while (next) {
        try {
          next.check();
          next = waiting?.pop();
        } catch (thrown) {
          if (!postponed) throw thrown;
          (waiting ??= []).push(next!);
          next!.busy = true;
          next = postponed;
          postponed = undefined;
          if (++restarts * MAX_NESTING > MAX_CHAIN) {
            throw new RangeError(`More than ${MAX_CHAIN} computeds depend on each other in a row. Shorten the chain.`);
          }
        }
      }
    } finally {
      if (waiting) for (const abandoned of waiting) abandoned.busy = false;
      releaseEffects();
    }
  }

  private get isFresh(): boolean {
    return this.watching ? this.checkedAt >= 0 : this.checkedAt === writes;
  }

  private beginCheck(checkedFor: Link | undefined): Link | undefined {
    this.busy = true;
    this.notified = false;
    this.checkedAt = writes;
    this.checkedFor = checkedFor;
    return this.firstInput;
  }

  /** Returns the link by which the check came down to this one. */
  private endCheck(): Link | undefined {
    const link = this.checkedFor;
    this.busy = false;
    this.checkedFor = undefined;
    return link;
  }

  /** Goes down through the inputs that may be out of date, and recomputes on the way back up, without the call stack. */
  private check(): void {
    const outer = computing;
    let node: Computed<unknown> | undefined = this;
    let link = this.beginCheck(undefined);
    nesting++;
    try {
      while (node) {
        if (link && !node.mustRun) {
          const { input } = link;
          // A busy input means that the old inputs form a cycle. Running shows whether it is still there.
          if (link.version !== input.version || (input instanceof Computed && input.busy)) node.mustRun = true;
          else if (input instanceof Computed && !input.isFresh) link = (node = input).beginCheck(link);
          else link = link.nextInput;
          continue;
        }
        if (node.mustRun) {
          computing = node;
          node.recompute();
        }
        const above: Link | undefined = node.endCheck();
        node = above?.reader as Computed<unknown> | undefined;
        if (above && above.version !== above.input.version) node!.mustRun = true;
        link = above?.nextInput;
      }
    } finally {
      // Only an unwinding leaves nodes unfinished.
      for (; node; node = node.endCheck()?.reader as Computed<unknown> | undefined) node.checkedAt = -1;
      nesting--;
      computing = outer;
    }
  }

  private recompute(): void {
    let outcome: unknown;
    let failed = false;
    try {
      outcome = this.evaluate();
    } catch (error) {
      outcome = error;
      failed = true;
    }
    // Checked here, not in `catch`, because the user's function may have caught the unwinding.
    if (postponed) throw UNWIND;
    this.mustRun = false;
    if (this.version > 0 && failed === this.failed && Object.is(outcome, this.outcome)) return;
    this.outcome = outcome;
    this.failed = failed;
    this.version++;
  }

  protected evaluate(): T {
    const outer = beginRun(this);
    try {
      return this.compute();
    } finally {
      // An interrupted run keeps its old inputs, so that sources are not released and acquired again.
      while (postponed && (this.cursor ? this.cursor.nextInput : this.firstInput)) {
        this.cursor = this.cursor ? this.cursor.nextInput : this.firstInput;
      }
      endRun(this, outer);
    }
  }
}

/** A value that can be set. `name` appears in messages about it. */
export function signal<T>(value: T, name?: string): Signal<T> {
  return new State(value, name);
}

/** A value derived from the signals that `compute` reads. It runs only when read, and only if one of them changed. */
export function computed<T>(compute: () => T): ReadonlySignal<T> {
  return new Computed(compute);
}

export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  return typeof value === "object" && value instanceof SignalNode;
}

/** The value, or the signal's value. */
export function read<T>(value: MaybeSignal<T>): T {
  return isSignal(value) ? value.get() : value;
}
