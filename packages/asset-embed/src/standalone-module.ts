import { createRequire } from "node:module";
import path from "node:path";
import { AssetError } from "./asset-error.ts";
import { handleFor, inlineFile } from "./handle.ts";
import { importSite } from "./import-site.ts";
import { parseRequest } from "./request.ts";

/**
 * The whole source of the module that `importer` gets for `specifier`, for loaders other than esbuild that run
 * in Node. Undefined when the specifier names no asset.
 */
export async function assetModule(specifier: string, importer: string): Promise<string | undefined> {
  const request = parseRequest(specifier);
  if (!request) return undefined;
  const isPath = request.file.startsWith(".") || path.isAbsolute(request.file);
  const file = isPath ? path.resolve(importer, "..", request.file) : createRequire(importer).resolve(request.file);
  try {
    const { code, files } = await handleFor({ file, kind: request.kind }, "desktop");
    return files.map((content, index) => `const file${index} = ${inlineFile(content, "desktop")};\n`).join("") + code;
  } catch (error) {
    if (!(error instanceof AssetError)) throw error;
    const line = importSite(importer, request.file)?.line;
    throw new Error(`${importer}${line ? `:${line}` : ""}  ${error.message} ${error.remedy}`, { cause: error });
  }
}
