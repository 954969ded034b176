/** The child's side of `runOnce`. */

export type Answer<Result> = { readonly result: Result } | { readonly message: string; readonly stack: string };

function end(reply: Answer<unknown>): void {
  process.send!(reply, undefined, undefined, () => process.exit());
}

function fail(error: unknown): void {
  end({ message: String(error), stack: (error instanceof Error && error.stack) || "" });
}

export function answerWithErrors(): void {
  Error.stackTraceLimit = 40;
  process.on("uncaughtException", fail);
}

export function answer(result: unknown): void {
  Promise.resolve(result).then((value) => end({ result: value }), fail);
}
