import { type Bundle, bundle, type BundleOptions, importFrom, SCRIPT, textOf } from "../bundling/bundle.ts";
import type { Project } from "../project/project.ts";
import { projectIcon, rootElement } from "./entry-source.ts";
import { tidySourceMap } from "./source-map.ts";

const MAP_READER = "$tercetSourceMap";
/** The declaration of the `Image` primitive, which stays in a bundle only if something uses it. */
const IMAGE_PRIMITIVE = /\(\s*"image",\s*"Image"\s*\)/;

function desktopMain(project: Project): string {
  return `${importFrom("host-desktop/index.js", "{ defaultFonts, runDesktop }")}
    ${projectIcon(project)}
    ${rootElement(project)}
    runDesktop(root, { fonts: defaultFonts(), name: ${JSON.stringify(project.name)}, icon });`;
}

function terminalMain(project: Project, withImages: boolean): string {
  return `${importFrom("host-terminal/index.js", "{ decodeWithSkia, runTerminal }")}
    ${rootElement(project)}
    runTerminal(root, { ${withImages ? "decodeImage: decodeWithSkia" : ""} });`;
}

/** A production build of a desktop or terminal app, without the native files that it needs. */
export async function buildNodeApp(
  project: Project,
  target: "desktop" | "terminal",
  { assets, runsWith = "shipped" }: Partial<Pick<BundleOptions, "assets" | "runsWith">> = {},
): Promise<Bundle> {
  const prelude = `${importFrom("cli/building/in-app/stack-traces.js", "{ mapStackTraces }")}
    mapStackTraces(${MAP_READER});`;
  const bundleOf = (main: string): Promise<Bundle> => bundle({ project, target, assets, runsWith, prelude, main });
  let built = await bundleOf(target === "desktop" ? desktopMain(project) : terminalMain(project, false));
  if (target === "terminal" && IMAGE_PRIMITIVE.test(textOf(built, SCRIPT))) {
    built = await bundleOf(terminalMain(project, true));
  }
  // The map is in the script too, so that a single executable has it. A function's body is compiled only when called.
  const reader = `function ${MAP_READER}(){return ${asciiLiteral(tidySourceMap(built, project))}}\n`;
  const script = textOf(built, SCRIPT).replace(/\/\/# sourceMappingURL=\S+\n$/, (comment) => reader + comment);
  built.files.set(SCRIPT, Buffer.from(script));
  return built;
}

/** One character outside Latin-1 would double the memory that V8 needs for the whole script. */
function asciiLiteral(text: string): string {
  return JSON.stringify(text).replace(/[^\0-\x7f]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
