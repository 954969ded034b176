import type { FlatStyle } from "./style.ts";

/** Throws if a value is wrong, naming the property. The reconciler adds the component. */
export function checkStyle(style: FlatStyle): void {
  for (const [name, value] of Object.entries(style)) {
    if (typeof value === "number" && !Number.isFinite(value)) {
      throw new TypeError(`The style property "${name}" cannot be ${value}. Give a finite number.`);
    }
  }
}
