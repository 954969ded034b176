import type { ToApp } from "../protocol.ts";
import { type ClientOptions, DevClient } from "./client.ts";

const RETRY_MS = 1000;

function openSocket(): WebSocket {
  return new WebSocket(`ws://${location.host}/`);
}

function reloadWhenServerIsBack(): void {
  const socket = openSocket();
  socket.onopen = () => location.reload();
  socket.onerror = () => setTimeout(reloadWhenServerIsBack, RETRY_MS);
}

/** Connects a page to the `app start` that served it. */
export function connectPage(options: Omit<ClientOptions, "channel">): void {
  const socket = openSocket();
  const listen = (listener: (message: ToApp) => void): void =>
    socket.addEventListener("message", ({ data }) => listener(JSON.parse(data as string) as ToApp));
  socket.onclose = () => setTimeout(reloadWhenServerIsBack, RETRY_MS);
  socket.onopen = () => {
    const client = new DevClient({
      ...options,
      channel: { listen, send: (message) => socket.send(JSON.stringify(message)) },
    });
    // Some events, such as ResizeObserver's notices, carry no error.
    addEventListener("error", ({ error }) => error != null && client.report(error));
    addEventListener("unhandledrejection", ({ reason }) => client.report(reason));
  };
}
