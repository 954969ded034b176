import { type App, type Children, ManualClock } from "@tercet/runtime";

const FRAME_MS = 1000 / 60;
/** An animation that never ends is caught at this point of the app's time. */
const LONGEST_ANIMATION_MS = 2000;
/** Real time, for files, requests and timers that the app is waiting for. */
const LONGEST_WAIT_MS = 2000;

export const clock: ManualClock = /* @__PURE__ */ new ManualClock();

/** Resolves once Node has nothing left to do, or at `deadline`. */
function quiet(deadline: number): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      process.off("beforeExit", done);
      // Gives Node work again, so that it does not exit.
      setImmediate(resolve);
    };
    const timer = setTimeout(done, deadline - Date.now()).unref();
    process.on("beforeExit", done);
  });
}

/** Runs the app on `clock` until its data and images have loaded and its animations have ended. Gives its picture. */
export async function settle<Picture>(app: App, root: Children, take: () => Picture): Promise<Picture> {
  // An app that exits closes its windows, so the picture is taken as the frame that it exits in ends.
  let last: { picture: Picture } | undefined;
  const exit = app.exit.bind(app);
  app.exit = (code) => {
    const { platform } = app;
    const endFrame = platform.endFrame?.bind(platform);
    platform.endFrame = () => {
      endFrame?.();
      last ??= { picture: take() };
    };
    exit(code);
  };

  app.start(root);
  let deadline = Date.now() + LONGEST_WAIT_MS;
  const isBusy = (): boolean => !app.scheduler!.idle && clock.now() < LONGEST_ANIMATION_MS;
  for (let mayWait = true; mayWait && !last;) {
    await quiet(deadline);
    mayWait = isBusy() && Date.now() < deadline;
    const drawingStarted = Date.now();
    clock.advance(0);
    while (isBusy()) clock.advance(FRAME_MS);
    // Drawing is not waiting: a slow machine must get the same picture.
    deadline += Date.now() - drawingStarted;
  }
  return last ? last.picture : take();
}
