import type { WebSocket } from "ws";

export function sendJson(socket: WebSocket, message: object): void {
  if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(message));
}

/** Anything but a JSON object is ignored. */
export function onJson(socket: WebSocket, listener: (message: Readonly<Record<string, unknown>>) => void): void {
  socket.on("message", (data: Buffer) => {
    let message: unknown;
    try {
      message = JSON.parse(data.toString());
    } catch {
      return;
    }
    if (typeof message === "object" && message !== null) listener(message as Record<string, unknown>);
  });
}
