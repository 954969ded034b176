import { defaultFonts, HeadlessDesktop, type HeadlessWindow } from "@tercet/host-desktop";
import type { Clock } from "@tercet/runtime";
import { linesOf } from "./node-text.ts";
import type { RenderOptions } from "./options.ts";
import type { Stage } from "./stage.ts";

const POINTER_EVENTS = { down: "pointerDown", up: "pointerUp", move: "pointerMove" } as const;

export function desktopStage({ width, height, scale, colorScheme }: RenderOptions, clock: Clock): Stage {
  const desktop = new HeadlessDesktop({
    fonts: defaultFonts(),
    clock,
    scale: scale ?? 1,
    colorScheme: colorScheme ?? "light",
    ...(width === undefined && height === undefined ? {} : { size: { width: width ?? 800, height: height ?? 600 } }),
  });
  const front = (): HeadlessWindow => {
    const window = desktop.windows.at(-1);
    if (!window) throw new Error("The app has no open window: it has exited or was unmounted.");
    return window;
  };
  return {
    platform: desktop,
    window: () => desktop.windows.at(-1)?.window,
    pointer: (kind, init) => front().send({ ...init, type: POINTER_EVENTS[kind] }),
    wheel: (init, deltaX, deltaY) => front().send({ ...init, type: "wheel", deltaX, deltaY }),
    key(init) {
      const types = !init.ctrlKey && !init.metaKey && !init.altKey && !/^[A-Z]\w+$/.test(init.key);
      front().send({ ...init, type: "keyDown", ...(types && { text: init.key }) });
      desktop.windows.at(-1)?.send({ ...init, type: "keyUp" });
    },
    paste(text) {
      void desktop.clipboard.writeText(text);
      front().send({
        type: "keyDown",
        key: "v",
        code: "KeyV",
        [process.platform === "darwin" ? "metaKey" : "ctrlKey"]: true,
      });
    },
    resize: (nextWidth, nextHeight) => front().resize(nextWidth, nextHeight),
    text: () => linesOf(front().window.node).join("\n"),
    screenshot: () => front().png(),
    loaded: () => desktop.settled(),
    exitCode: () => desktop.exitCode,
    opened: () => desktop.opened,
  };
}
