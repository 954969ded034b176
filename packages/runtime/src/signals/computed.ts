import { type Readable, SignalNode, writes } from "./cell.ts";
import { holdEffects, releaseEffects, subscribe } from "./effect.ts";
import { beginRun, endRun, type Link, type Reader, track } from "./graph.ts";
import type { ReadonlySignal } from "./signal.ts";

/** Computeds nested deeper than this start again from an empty call stack, which is how long chains fit. */
const MAX_NESTING = 300;
const MAX_CHAIN = 300_000;

/** Thrown through the nested computeds to empty the stack. */
const UNWIND = Symbol("unwind");

let computing: Computed<unknown> | undefined;
let nesting = 0;
/** Set while unwinding: the computed that there was no room for. */
let postponed: Computed<unknown> | undefined;

export class Computed<T> extends SignalNode<T> implements Reader, ReadonlySignal<T> {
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

  map<U>(transform: (value: T) => U): ReadonlySignal<U> {
    return mapped(this, transform);
  }

  flatMap<U>(choose: (value: T) => ReadonlySignal<U>): ReadonlySignal<U> {
    return flatMapped(this, choose);
  }

  subscribe(listener: (next: T, previous: T) => void): () => void {
    return subscribe(this, listener);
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

/** Whether a computed that may only read is running. */
export function writesAreRefused(): boolean {
  return computing?.readOnly === true;
}

export function mapped<T, U>(input: Readable<T>, transform: (value: T) => U): ReadonlySignal<U> {
  return new Computed(() => transform(input.get()));
}

export function flatMapped<T, U>(input: Readable<T>, choose: (value: T) => ReadonlySignal<U>): ReadonlySignal<U> {
  const chosen = mapped(input, choose);
  return new Computed(() => chosen.get().get());
}
