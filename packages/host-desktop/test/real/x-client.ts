import { pathToFileURL } from "node:url";
import koffi from "koffi";
import { onTestFinished } from "vitest";
import { until } from "../../../../test/rigs/wait.ts";

/** Talks to a window as another X program would, until the test ends. */
function connect(displayName: string, window: string) {
  const library = koffi.load("libX11.so.6");
  const display = library.func("void *XOpenDisplay(str)")(displayName);
  const call = (prototype: string, ...values: unknown[]) => library.func(prototype)(display, ...values);
  onTestFinished(() => void call("int XCloseDisplay(void *)"));
  const atom = (name: string) => call("ulong XInternAtom(void *, str, int)", name, 0);
  /** Every field of these events takes eight bytes. */
  const send = (...fields: (number | bigint)[]) => {
    const event = new BigUint64Array(24);
    event.set(fields.map(BigInt));
    call("int XSendEvent(void *, ulong, int, long, void *)", Number(window), 0, 0, event);
    call("int XFlush(void *)");
  };
  const message = (name: string, ...data: number[]) => send(33, 0, 0, 0, Number(window), atom(name), 32, ...data);
  return { call, atom, send, message };
}

/** Sends what a window manager does when its close button is clicked. */
export function askToClose(displayName: string, window: string) {
  const { atom, message } = connect(displayName, window);
  message("WM_PROTOCOLS", atom("WM_DELETE_WINDOW"));
}

/** Drops files on a window as a file manager does, by the XDND protocol. */
export async function dropFiles(displayName: string, window: string, files: string[]) {
  const { call, atom, send, message } = connect(displayName, window);
  const create = "ulong XCreateSimpleWindow(void *, ulong, int, int, uint, uint, uint, ulong, ulong)";
  const source = call(create, call("ulong XDefaultRootWindow(void *)"), 0, 0, 1, 1, 0, 0, 0);
  call("int XSetSelectionOwner(void *, ulong, ulong, ulong)", atom("XdndSelection"), source, 0);
  message("XdndEnter", source, 5 << 24, atom("text/uri-list"));
  message("XdndPosition", source, 0, 0, 0, atom("XdndActionCopy"));
  message("XdndDrop", source);

  const request = new BigUint64Array(24);
  await until("the window to ask for the files", () => {
    if (call("int XPending(void *)")) call("int XNextEvent(void *, void *)", request);
    return (request[0]! & 0xffffffffn) === 30n;
  });
  const [requestor, selection, target, property] = request.subarray(5);
  const list = Buffer.from(files.map((file) => `${pathToFileURL(file).href}\r\n`).join(""));
  const change = "int XChangeProperty(void *, ulong, ulong, ulong, int, int, void *, int)";
  call(change, requestor, property, target, 8, 0, list, list.length);
  send(31, 0, 0, 0, requestor!, selection!, target!, property!);
}
