/** Pieces of the entry modules that the commands generate. */
import { importFrom } from "../bundling/bundle.ts";
import type { Project } from "../project/project.ts";

/** Declares `root`, the app's root element. */
export function rootElement(project: Project): string {
  return `${importFrom("runtime/index.js", "{ jsx }")}
    ${importFrom(project.entry, "Root")}
    const root = jsx(Root, {});`;
}

/** Declares `icon`, an image asset or undefined. */
export function projectIcon(project: Project): string {
  return project.icon ? importFrom(`${project.icon}?asset=image`, "icon") : "const icon = undefined;";
}
