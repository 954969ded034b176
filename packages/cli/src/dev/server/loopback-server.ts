/** An HTTP server that only this machine's own pages can use. It serves files from memory, never from the disk. */
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { type WebSocket, WebSocketServer } from "ws";
import { UserError } from "../../reporting/user-error.ts";

const PORTS_TRIED = 50;
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".map": "application/json",
  ".json": "application/json",
  ".woff2": "font/woff2",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".svg": "image/svg+xml",
};

export interface ServerOptions {
  /** By relative path. `/` is `index.html`. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The user's choice, which must be free. */
  readonly port: number | undefined;
  /** Used without one; if it is busy, the next ones are tried. */
  readonly defaultPort: number;
  readonly onSocket: (socket: WebSocket) => void;
}

export interface LoopbackServer {
  readonly url: string;
  close(): void;
}

/** `Host` stops a site whose name was pointed at this machine; `Origin` stops one that asks from its own page. */
function isTrusted({ headers: { host, origin } }: IncomingMessage): boolean {
  return host !== undefined && LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
}

function respond(request: IncomingMessage, response: ServerResponse, files: ServerOptions["files"]): void {
  const end = (status: number, body: string | Uint8Array, type = "text/plain; charset=utf-8"): void => {
    response.writeHead(status, {
      "content-type": type,
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
      "cross-origin-resource-policy": "same-origin",
    });
    response.end(body);
  };
  if (!isTrusted(request)) return end(403, "This server answers only its own pages, at localhost or 127.0.0.1.\n");
  if (request.method !== "GET" && request.method !== "HEAD") return end(405, "Only GET and HEAD are served.\n");
  const name = request.url!.replace(/^\/|\?.*/g, "") || "index.html";
  const content = files.get(name);
  if (!content) return end(404, "This is not part of the build.\n");
  end(200, content, TYPES[path.extname(name)] ?? "application/octet-stream");
}

function listen(server: Server, port: number): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    const settle = (error?: Error): void => {
      server.off("error", settle).off("listening", settle);
      resolve(error);
    };
    server.on("error", settle).on("listening", settle).listen(port, "127.0.0.1");
  });
}

export async function serveOnLoopback({ files, port, defaultPort, onSocket }: ServerOptions): Promise<LoopbackServer> {
  const sockets = new WebSocketServer({ noServer: true });
  const server = createServer((request, response) => respond(request, response, files));
  server.on("upgrade", (request, connection, head) => {
    connection.on("error", () => connection.destroy());
    if (!isTrusted(request)) return void connection.end("HTTP/1.1 403 Forbidden\r\nconnection: close\r\n\r\n");
    sockets.handleUpgrade(request, connection, head, (socket) =>
      onSocket(socket.on("error", () => socket.terminate())),
    );
  });

  let tried = port ?? defaultPort;
  let error = await listen(server, tried);
  while (error && port === undefined && tried < defaultPort + PORTS_TRIED) error = await listen(server, ++tried);
  if (error) {
    const cause = error.code === "EADDRINUSE" ? "is in use" : `cannot be used (${error.code})`;
    throw new UserError(`Port ${tried} ${cause}.`, "Choose another with --port, or --port 0 for any free one.");
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}
