/** TypeScript's content mapper protocol: see `typescript/schemas/contentmapper.schema.json`. */
import type { Readable, Writable } from "node:stream";
import type { Piece } from "../output/writer.ts";
import { project } from "../projection/project.ts";
import type { Span } from "../source/lines.ts";

const VERBATIM = 0;
const ATOM = 1;
const IGNORE = 0;
const EXPECT = 1;
const FEATURES = { definition: 8, references: 64, highlights: 128, rename: 256, formatting: 2048, all: 1048575 };

/** The formatter would lay the source out as if it were the projection. */
const COPY_FEATURES = FEATURES.all & ~FEATURES.formatting;
const ECHO_FEATURES = FEATURES.definition | FEATURES.references | FEATURES.highlights | FEATURES.rename;

/** The code of every error of ours, shown as `uix1`. */
const OUR_CODE = 1;

/** Set by `app check`, which has no use for half-typed statements. */
export const FOR_CHECKING = "TERCET_INTERNAL_CHECK";

/** The start and length of `span`, kept inside `text` and widened to whole characters: TypeScript refuses half of one. */
function rangeIn(text: string, span: Span): [number, number] {
  const splitsPair = (at: number): number => Number((text.codePointAt(at - 1) ?? 0) > 0xffff);
  const start = Math.min(span.start - splitsPair(span.start), text.length);
  return [start, Math.max(0, Math.min(span.end + splitsPair(span.end), text.length) - start)];
}

function segmentOf(content: string, { at, length, from, kind }: Piece): number[] {
  const features = kind === "copy" ? COPY_FEATURES : kind === "echo" ? ECHO_FEATURES : 0;
  return [at, length, ...rangeIn(content, from), kind === "made" ? ATOM : VERBATIM, features];
}

function transform(fileName: string, content: string, keepsBroken: boolean): object {
  const { text, pieces, muted, blanksAt, problems } = project(content, fileName, keepsBroken);
  const ignored = muted.filter(({ start, end }) => end > start).map(({ start, end }) => [0, 0, start, end, IGNORE]);
  // `tsc` takes a mapper's own diagnostics for syntax errors, and then checks no types in any file. So each problem
  // is an expectation of an error in a blank of its own, which goes unmet and is reported along with type errors.
  const unmet = problems.map((problem, index) => {
    return [...rangeIn(content, problem), blanksAt + 2 * index + 1, blanksAt + 2 * index + 2, EXPECT, index];
  });
  return {
    text,
    extension: ".tsx",
    mappings: pieces.map((piece) => segmentOf(content, piece)),
    diagnosticDirectives: {
      unusedExpectDirectiveDiagnostics: problems.map(({ reason, remedy }) => ({
        code: OUR_CODE,
        messageText: remedy ? `${reason}\n  ${remedy}` : reason,
      })),
      directives: [...ignored, ...unmet],
    },
  };
}

interface Request {
  readonly id?: number | string;
  readonly method: string;
  readonly params: { readonly fileName: string; readonly content: string };
}

function answer({ method, params }: Request): object {
  if (method === "initialize") return { result: { positionEncoding: "utf-16", diagnosticSource: "uix" } };
  if (method === "openProject") return { result: {} };
  if (method === "closeProject") return { result: null };
  if (method === "transform") return { result: transform(params.fileName, params.content, !process.env[FOR_CHECKING]) };
  return { error: { code: -32601, message: `Unknown method ${method}` } };
}

/** Answers JSON-RPC requests, framed as in the Language Server Protocol, until `input` ends. */
export async function serveContentMapper(input: Readable, output: Writable): Promise<void> {
  let chunks: Buffer[] = [];
  let size = 0;
  let needed = 0;
  for await (const chunk of input as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size < needed) continue;
    let pending = Buffer.concat(chunks);
    for (needed = 0; ; needed = 0) {
      const headerEnd = pending.indexOf("\r\n\r\n");
      if (headerEnd < 0) break;
      needed = headerEnd + 4 + Number(/content-length: *(\d+)/i.exec(pending.toString("latin1", 0, headerEnd))?.[1]);
      if (pending.length < needed) break;
      const request = JSON.parse(pending.toString("utf8", headerEnd + 4, needed)) as Request;
      pending = pending.subarray(needed);
      if (request.id === undefined) continue;
      const reply = JSON.stringify({ jsonrpc: "2.0", id: request.id, ...answer(request) });
      output.write(`Content-Length: ${Buffer.byteLength(reply)}\r\n\r\n${reply}`);
    }
    chunks = [pending];
    size = pending.length;
  }
}
