import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

interface Records {
  readonly version?: string;
  readonly packages?: Readonly<Record<string, { readonly resolved?: string } | undefined>>;
  readonly dependencies?: Readonly<Record<string, string | undefined>>;
  readonly devDependencies?: Readonly<Record<string, string | undefined>>;
}

function readRecords(file: string): Records {
  try {
    return JSON.parse(readFileSync(file, "utf8")) as Records;
  } catch {
    return {};
  }
}

function fileSpecifier(file: string): string | undefined {
  // Package managers read these characters as parts of a URL.
  return existsSync(file) && !/[#%?]/.test(file) ? `file:${file.replaceAll(path.sep, "/")}` : undefined;
}

/**
 * What the copy of Tercet in `root` was installed from, as a dependency that works from any folder: a checkout, a
 * tarball, a git URL or a version. Undefined if nothing records that, or the file is gone.
 */
export function originOf(root: string): string | undefined {
  const parts = root.split(path.sep);
  const depth = parts.indexOf("node_modules");
  if (depth < 0) return fileSpecifier(root);
  const project = parts.slice(0, depth).join(path.sep) || path.sep;
  // npm notes where each package came from. With other managers, the manifest says what was asked for.
  const installed = readRecords(path.join(project, "node_modules/.package-lock.json")).packages;
  const { dependencies, devDependencies } = readRecords(path.join(project, "package.json"));
  const source = installed?.[parts.slice(depth).join("/")]?.resolved ?? dependencies?.tercet ?? devDependencies?.tercet;
  if (source === undefined) return undefined;
  if (/^[\d^~<>=*]|^latest$|\/tercet\/-\/tercet-[^/]+\.tgz$/.test(source)) {
    return `^${readRecords(path.join(root, "package.json")).version}`;
  }
  if (/^(git(\+\w+)?|github|gitlab|bitbucket|https?):/.test(source)) return source;
  return fileSpecifier(path.resolve(project, source.replace(/^(file|link):/, "").replace(/^~(?=\/)/, homedir())));
}
