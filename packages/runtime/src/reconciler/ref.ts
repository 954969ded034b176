/** A box that keeps its content across renders. */
export interface RefObject<T> {
  current: T;
}

/** Receives a node when it appears, and `null` when it goes. */
export type Ref<T> = RefObject<T | null> | ((node: T | null) => unknown) | null | undefined;

export function setRef<T>(ref: Ref<T>, node: T | null): void {
  if (typeof ref === "function") ref(node);
  else if (ref) ref.current = node;
}
