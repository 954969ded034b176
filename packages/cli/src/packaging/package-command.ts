import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { writeFileAtomically } from "@tercet/system";
import { buildNodeApp } from "../building/node-app.ts";
import type { Bundle } from "../bundling/bundle.ts";
import { loadProject, type Project } from "../project/project.ts";
import { formatProblems, formatSize, toned } from "../reporting/print.ts";
import { isInside, shellWord, shownPath } from "../reporting/problem.ts";
import { UsageError, UserError } from "../reporting/user-error.ts";
import { LICENSES_ASSET, LICENSES_FLAG } from "./executable.ts";
import { assertReplaceable, moveIntoPlace, withScratch } from "./output.ts";
import { loadIcon } from "./platforms/icon.ts";
import { DESKTOP_ENTRY_MARK, desktopEntry } from "./platforms/linux.ts";
import { bundleFiles, entitlements, sign, signingAdvice } from "./platforms/macos.ts";
import { type PlatformName, platformNamed, PLATFORMS } from "./platforms/names.ts";
import { makeProgram, type Program } from "./program.ts";
import { libraryList, sizeTable } from "./report.ts";

interface PackageArguments {
  readonly entry: string | undefined;
  readonly target: "desktop" | "terminal" | undefined;
  readonly platform: PlatformName | undefined;
  readonly out: string | undefined;
  readonly assets: "inline" | "beside" | undefined;
  readonly desktopEntry: boolean | undefined;
  readonly sign: string | undefined;
}

/** The app's name as a file's name that is easy to type, and valid on every system. */
function stemOf({ name }: Project): string {
  return (
    name
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "app"
  );
}

const usualTarget = (project: Project): "desktop" | "terminal" =>
  project.target === "terminal" ? "terminal" : "desktop";

/** The package for the other target has that in its name, so that it does not replace the usual one. */
function defaultPath(project: Project, platform: PlatformName, target: "desktop" | "terminal"): string {
  const home = isInside(project.root, process.cwd()) ? project.root : process.cwd();
  return path.join(home, "dist", platform, stemOf(project) + (target === usualTarget(project) ? "" : `-${target}`));
}

function assetsBeside({ files }: Bundle): [name: string, content: Uint8Array][] {
  return [...files].filter(([name]) => name.startsWith("assets/"));
}

/** Puts `program` into a new `.app` in `scratch`. Signing wants data under Resources, so `assets` is a link. */
async function wrapInApp(project: Project, program: Program, built: Bundle, scratch: string): Promise<string> {
  const app = path.join(scratch, "bundle.app");
  const files = bundleFiles(project, stemOf(project), await loadIcon(project), program.licenses);
  for (const [name, content] of assetsBeside(built)) files.set(`Contents/Resources/${name}`, content);
  for (const [name, content] of files) writeFileAtomically(path.join(app, name), content);
  mkdirSync(path.join(app, "Contents/MacOS"));
  renameSync(program.file, path.join(app, "Contents/MacOS", stemOf(project)));
  if (assetsBeside(built).length > 0) symlinkSync("../Resources/assets", path.join(app, "Contents/MacOS/assets"));
  return app;
}

function hostPlatform(): PlatformName {
  const here = `${process.platform}-${process.arch}`;
  const host = platformNamed(here);
  if (!host) throw new UserError(`Packages cannot be made on ${here}.`, `Make them on one of ${PLATFORMS.join(", ")}.`);
  return host;
}

export async function packageCommand(options: PackageArguments): Promise<void> {
  const host = hostPlatform();
  const platform = options.platform ?? host;
  const forMac = platform.startsWith("macos");
  const canSign = forMac && host.startsWith("macos");
  if (options.desktopEntry && !platform.startsWith("linux")) throw new UsageError("--desktop-entry is for Linux only.");
  if (options.sign && !canSign) throw new UsageError("--sign is for a macOS package that is made on a Mac.");

  const project = loadProject(options.entry);
  const target = options.target ?? usualTarget(project);
  const isApp = forMac && target === "desktop";
  const named = options.out ? path.resolve(options.out) : defaultPath(project, platform, target);
  const extension = isApp ? ".app" : platform.startsWith("windows") ? ".exe" : "";
  const out = named.toLowerCase().endsWith(extension) ? named : named + extension;
  const built = await buildNodeApp(project, target, options);
  if (built.warnings.length > 0) console.error(formatProblems(built.warnings, "yellow"));

  assertReplaceable(out, isApp ? path.join(out, "Contents/MacOS", stemOf(project)) : out, LICENSES_ASSET);
  const beside = new Map(
    isApp ? [] : assetsBeside(built).map(([name, content]) => [path.join(out, "..", name), content]),
  );
  if (options.desktopEntry) {
    const [entry, icon] = [`${out}.desktop`, `${out}.png`];
    if (existsSync(entry)) assertReplaceable(entry, entry, DESKTOP_ENTRY_MARK);
    else assertReplaceable(icon, entry, DESKTOP_ENTRY_MARK);
    beside.set(entry, Buffer.from(desktopEntry(project, out, icon, target === "terminal")));
    beside.set(icon, (await loadIcon(project))(256));
  }

  const program = await withScratch(out, async (scratch) => {
    const made = await makeProgram({ project, target, built, platform, host }, scratch);
    const result = isApp ? await wrapInApp(project, made, built, scratch) : made.file;
    if (canSign) {
      writeFileSync(path.join(scratch, "entitlements.plist"), entitlements());
      await sign(result, options.sign, path.join(scratch, "entitlements.plist"));
    }
    for (const [file, content] of beside) writeFileAtomically(file, content);
    moveIntoPlace(result, out);
    return made;
  });

  console.log(`${toned("green", "Packaged")} ${project.name} for ${target} on ${platform} as ${shownPath(out)}`);
  console.log(sizeTable(program.parts, program.size));
  for (const [file, { length }] of beside)
    console.log(toned("dim", `Beside it: ${shownPath(file)} (${formatSize(length)})`));
  console.log(libraryList(program.libraries));
  if (!isApp) console.log(`Third-party licences: ${shellWord(shownPath(out))} ${LICENSES_FLAG}`);
  if (forMac && !canSign) console.log(toned("yellow", signingAdvice(shownPath(out))));
}
