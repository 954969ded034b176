import type { ComponentFunction } from "../elements/element.ts";
import type { Instance } from "./instance.ts";

/** A key that holds across parents. The reconciler knows only this much, so apps without identities carry no more. */
export abstract class Identity {
  instance: Instance | undefined = undefined;

  /** Gives the instance to reuse under `parent`, taking it from wherever it is now. */
  abstract claim(parent: Instance, type: ComponentFunction): Instance | undefined;
}
