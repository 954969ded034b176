import type { Children } from "../elements/element.ts";
import { useApp } from "../hooks/input.ts";
import { currentInstance } from "../hooks/slot.ts";
import { useRedirect } from "../reconciler/portal.ts";
import { instanceOf } from "../reconciler/tree.ts";

/** Shows its children over the app's oldest open window, although it is rendered outside every `Window`. */
export function OverWindow({ children }: { children?: Children }): Children {
  const { tree } = currentInstance();
  const [window] = useApp().openWindows.get();
  useRedirect((window && instanceOf(tree, window.node)) ?? tree.root);
  return window ? children : null;
}
