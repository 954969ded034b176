/** A cache of two generations: what was not used while `limit` new entries arrived is dropped. */
export class BoundedMap<Key, Value> {
  private recent = new Map<Key, Value>();
  private older = new Map<Key, Value>();
  private readonly limit: number;
  private readonly onDrop: ((value: Value) => void) | undefined;

  constructor(limit: number, onDrop?: (value: Value) => void) {
    this.limit = limit;
    this.onDrop = onDrop;
  }

  get size(): number {
    return this.recent.size + this.older.size;
  }

  get(key: Key): Value | undefined {
    let value = this.recent.get(key);
    if (value === undefined && (value = this.older.get(key)) !== undefined) {
      this.older.delete(key);
      this.add(key, value);
    }
    return value;
  }

  /** `key` must not be there yet. */
  add(key: Key, value: Value): Value {
    if (this.recent.size >= this.limit) this.age();
    this.recent.set(key, value);
    return value;
  }

  clear(): void {
    this.age();
    this.age();
  }

  private age(): void {
    if (this.onDrop) for (const value of this.older.values()) this.onDrop(value);
    this.older = this.recent;
    this.recent = new Map();
  }
}
