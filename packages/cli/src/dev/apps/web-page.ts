import { htmlDocument } from "@tercet/host-web";
import type { WebSocket } from "ws";
import { addIcon } from "../../building/web-app.ts";
import { bundle, importFrom, SCRIPT } from "../../bundling/bundle.ts";
import { toned } from "../../reporting/print.ts";
import type { FromApp } from "../protocol.ts";
import { serveOnLoopback } from "../server/loopback-server.ts";
import { type AppChannel, type LaunchOptions, type RunningApp, sharedModules } from "./running-app.ts";

const DEFAULT_PORT = 3000;

function parseMessage(text: string): FromApp | undefined {
  try {
    const message = JSON.parse(text) as FromApp | null;
    return typeof message?.type === "string" ? message : undefined;
  } catch {
    return undefined;
  }
}

function channelOf(socket: WebSocket): AppChannel {
  return {
    send: (message) => socket.send(JSON.stringify(message)),
    listen: (listener) =>
      void socket.on("message", (data: Buffer) => {
        const message = parseMessage(data.toString());
        if (message) listener(message);
      }),
    onClose: (listener) => void socket.on("close", listener),
  };
}

/** Serves a page with the web host, which then asks for the app's modules. */
export async function launchWeb({ project, port, log, onChannel }: LaunchOptions): Promise<RunningApp> {
  const { files } = await bundle({
    project,
    target: "web",
    runsWith: "browser",
    development: true,
    main: `${importFrom("cli/dev/client/in-page.js", "{ connectPage }")}
      ${importFrom("host-web/index.js", "{ defaultFonts, runWeb }")}
      ${sharedModules("web")}
      connectPage({ shared, run: (root, onError) => runWeb(root, { fonts: defaultFonts(), onError }) });`,
  });
  const html = htmlDocument({ title: project.name, icon: addIcon(project, files), deferredScripts: [`./${SCRIPT}`] });
  files.set("index.html", Buffer.from(html));
  const server = await serveOnLoopback({
    files,
    port,
    defaultPort: DEFAULT_PORT,
    onSocket: (socket) => onChannel(channelOf(socket)),
  });
  log.notice(`${project.name} is at ${toned("cyan", server.url)}`);
  let end: (code: number) => void;
  return {
    ended: new Promise((resolve) => (end = resolve)),
    stop() {
      server.close();
      end(0);
    },
  };
}
