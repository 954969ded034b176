/** Lays a Node bundle out as a folder that `node folder` runs. */
import { mkdtempSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { writeFileAtomically } from "@tercet/system";
import { type Bundle, SCRIPT, textOf } from "../bundling/bundle.ts";

const LAUNCHER = "index.js";
const CACHE = "app.cache";
const [HEAD, TAIL] = ["(function (require, module, exports, __filename, __dirname) {\n", "\n})"];

/**
 * V8 refuses a cache from another version of itself, but of the source it checks only the length. So the cache starts
 * with a copy of the source, and an edited script is compiled as usual.
 */
const LAUNCHER_SOURCE = `// Runs ${SCRIPT} from V8's cache of its compiled code, which is quicker than compiling it.
const { existsSync, readFileSync } = require("node:fs");
const filename = require("node:path").join(__dirname, "${SCRIPT}");
// In a function, so that the megabytes it reads are garbage before the app starts.
function compile() {
  const source = readFileSync(filename);
  const cache = existsSync(__dirname + "/${CACHE}") ? readFileSync(__dirname + "/${CACHE}") : Buffer.alloc(0);
  const cachedData = source.equals(cache.subarray(0, source.length)) ? cache.subarray(source.length) : undefined;
  const code = ${JSON.stringify(HEAD)} + source + ${JSON.stringify(TAIL)};
  return new (require("node:vm").Script)(code, { filename, cachedData, lineOffset: -1 });
}
compile().runInThisContext()(require, module, exports, filename, __dirname);
`;

/** The manifest also shields the script from the `type` of a package around it. */
function withManifest({ files, format }: Bundle, main: string): Map<string, Uint8Array> {
  const manifest = { private: true, main, type: format === "esm" ? "module" : "commonjs" };
  return new Map([...files, ["package.json", Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`)]]);
}

/** A package that is still imported by name was missing at build time too: it is optional, and may fail. */
function importsAtRunTime(source: string): boolean {
  const calls = [...source.matchAll(/\bimport\s*\(\s*(?:"([\w@][^":]*)"\s*\))?/g)];
  return calls.some(([, name]) => name === undefined || isBuiltin(name));
}

/** The files of a build. Without top-level `await` or `import()`, which need Node's own loader, it has a code cache. */
export function withCodeCache(built: Bundle): Map<string, Uint8Array> {
  const source = textOf(built, SCRIPT);
  if (built.format === "esm" || importsAtRunTime(source)) return withManifest(built, SCRIPT);
  return withManifest(built, LAUNCHER)
    .set(LAUNCHER, Buffer.from(LAUNCHER_SOURCE))
    .set(CACHE, Buffer.concat([built.files.get(SCRIPT)!, compiledCode(source)]));
}

function compiledCode(source: string): Buffer {
  // Every function is compiled now, rather than at its first call. The cache records V8's flags, so they go back first.
  setFlagsFromString("--no-lazy");
  let script: Script;
  try {
    // The cache keeps this name, whatever the launcher says.
    script = new Script(HEAD + source + TAIL, { filename: SCRIPT, lineOffset: -1 });
  } finally {
    setFlagsFromString("--lazy");
  }
  return script.createCachedData();
}

/** Writes a Node bundle to a new private folder, which the caller removes. */
export function writeToScratch(built: Bundle): string {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "tercet-")));
  for (const [name, content] of withManifest(built, SCRIPT)) writeFileAtomically(path.join(folder, name), content);
  return folder;
}
