import { spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { userEnv } from "../../../test/rigs/processes.ts";
import { tsc } from "./project.ts";

/** TypeScript's own language server, spoken to as an editor would. Places are given as text with `|` for the caret. */
export async function startLanguageServer(root: string) {
  const server = spawn(process.execPath, [tsc, "--lsp", "--stdio"], { cwd: root, env: userEnv(), detached: true });
  const waiting = new Map();
  const documents = new Map<string, string>();
  let lastId = 0;
  let pending = Buffer.alloc(0);

  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  server.stdout.on("data", (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(pending.toString("latin1", 0, 40)));) {
      const end = header[0].length + Number(header[1]);
      if (pending.length < end) return;
      const message = JSON.parse(pending.toString("utf8", header[0].length, end));
      pending = pending.subarray(end);
      if (!message.method) waiting.get(message.id)(message);
      else if ("id" in message) send({ id: message.id, result: message.params?.items?.map(() => ({})) ?? null });
    }
  });
  const request = async (method: string, params: object) => {
    send({ id: ++lastId, method, params });
    const { result, error } = await new Promise<Record<string, never>>((resolve) => waiting.set(lastId, resolve));
    if (error) throw new Error(JSON.stringify(error));
    return result;
  };
  const uriOf = (file: string) => pathToFileURL(path.join(root, file)).href;

  const capabilities = { textDocument: { hover: { contentFormat: ["markdown"] }, diagnostic: {} } };
  const rootUri = uriOf("");
  const initializationOptions = { runExternalCode: true };
  await request("initialize", { processId: process.pid, rootUri, capabilities, initializationOptions });
  send({ method: "initialized", params: {} });

  return {
    /** Opens the file, or changes it. */
    type(file: string, text: string) {
      const textDocument = { uri: uriOf(file), languageId: "uix", version: ++lastId };
      if (documents.has(file))
        send({ method: "textDocument/didChange", params: { textDocument, contentChanges: [{ text }] } });
      else send({ method: "textDocument/didOpen", params: { textDocument: { ...textDocument, text } } });
      documents.set(file, text);
    },
    ask(method: string, file: string, place: string, extra = {}) {
      const start = documents.get(file)!.indexOf(place.replace("|", ""));
      if (start < 0) throw new Error(`${file} has no ${place}`);
      const lines = documents
        .get(file)!
        .slice(0, start + place.indexOf("|"))
        .split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1)!.length };
      return request(`textDocument/${method}`, { textDocument: { uri: uriOf(file) }, position, ...extra });
    },
    /** `line:column message` for each error, from 1. */
    async errors(file: string) {
      const { items } = await request("textDocument/diagnostic", { textDocument: { uri: uriOf(file) } });
      return items
        .filter(({ severity }) => severity === 1)
        .map(({ range: { start }, message }) => `${start.line + 1}:${start.character + 1} ${message.split("\n")[0]}`);
    },
    /** The file's text with a workspace edit applied. */
    edited(file: string, { changes }) {
      const lines = documents.get(file)!.split("\n");
      const lastFirst = (changes[uriOf(file)] ?? []).toSorted(
        (a, b) => b.range.start.character - a.range.start.character,
      );
      for (const {
        range: { start, end },
        newText,
      } of lastFirst) {
        lines[start.line] =
          lines[start.line]!.slice(0, start.character) + newText + lines[end.line]!.slice(end.character);
      }
      return lines.join("\n");
    },
    async stop() {
      const closed = new Promise((resolve) => server.on("close", resolve));
      process.kill(-server.pid!, "SIGTERM");
      await closed;
    },
  };
}
