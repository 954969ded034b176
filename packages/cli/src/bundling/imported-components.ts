import { statSync } from "node:fs";
import path from "node:path";
import { type ComponentLookup, exportsComponent } from "@tercet/jsx-plugin";
import { readTextFile } from "../files/text-file.ts";

/** Follows the relative imports of `importer`. The compiler asks only where an import with a capital is called. */
export function componentsImportedBy(importer: string, asked: readonly string[] = []): ComponentLookup {
  return (specifier, name) => {
    const file = path.resolve(path.dirname(importer), specifier);
    const question = `${name} ${file}`;
    if (!/^\..*\.(uix|tsx?)$/i.test(specifier) || asked.includes(question)) return false;
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    return exportsComponent(readTextFile(file), file, name, componentsImportedBy(file, [...asked, question]));
  };
}
