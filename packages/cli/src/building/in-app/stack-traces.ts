import type { SourceMap, SourceMapPayload } from "node:module";

/** The map is beside the bundle, or inside the executable. Null if it was left out. */
function readMap(): SourceMap | null {
  try {
    const sea = process.getBuiltinModule("node:sea");
    const text = sea.isSea()
      ? sea.getAsset("app.js.map", "utf8")
      : process.getBuiltinModule("node:fs").readFileSync(new URL("app.js.map", import.meta.url), "utf8");
    return new (process.getBuiltinModule("node:module").SourceMap)(JSON.parse(text) as SourceMapPayload);
  } catch {
    return null;
  }
}

/** The bundler numbers a function whose name is taken, as `App` is. The map has the name that follows `function`. */
function withSourceName(text: string, call: NodeJS.CallSite, map: SourceMap): string {
  const [line, column] = [call.getEnclosingLineNumber() ?? 1, call.getEnclosingColumnNumber() ?? 1];
  const { name } = map.findEntry(line - 1, column - 1 + "function ".length) as { name?: string };
  const numbered = call.getFunctionName() ?? "";
  return name && numbered.startsWith(name) && /^\d+$/.test(numbered.slice(name.length))
    ? text.replace(numbered, () => name)
    : text;
}

/**
 * Makes stack traces name the app's sources. Node's own support parses the map at every start; this waits until a
 * trace is read.
 */
export function mapStackTraces(): void {
  Error.prepareStackTrace = (_, [here]) => here?.getFileName();
  const script = new Error().stack!;
  let map: SourceMap | null | undefined;

  const describe = (call: NodeJS.CallSite): string => {
    const text = (call as { toString(): string }).toString();
    if (call.getFileName() !== script) return text;
    const [line, column] = [call.getLineNumber() ?? 1, call.getColumnNumber() ?? 1];
    if (map === undefined) map = readMap();
    const entry = map?.findEntry(line - 1, column - 1);
    if (!entry || !("originalSource" in entry) || !entry.originalSource) return text;
    const place = `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    return withSourceName(text, call, map!).replace(`${script}:${line}:${column}`, () => place);
  };

  Error.prepareStackTrace = (error, calls) => {
    // Node's own errors show their code.
    const { code } = error as NodeJS.ErrnoException;
    const heading = Error.prototype.toString.call(error);
    const coded = typeof code === "string" && code.startsWith("ERR_") ? heading.replace(":", ` [${code}]:`) : heading;
    return [coded, ...calls.map(describe)].join("\n    at ");
  };
}
