import { writeFileSync } from "node:fs";
import path from "node:path";
import { repository, succeed } from "./processes.ts";

/** Packs a package, as it is built now, into `folder`. Gives the tarball's path. */
export async function pack(folder: string, source = repository) {
  const output = await succeed("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder], {
    cwd: source,
  });
  return path.join(folder, output.trim().split("\n").at(-1)!);
}

/** Installs a tarball or git URL into an empty folder with plain npm. Gives the path of its `app` command. */
export async function install(folder: string, specifier: string) {
  writeFileSync(path.join(folder, "package.json"), '{ "private": true }\n');
  await succeed("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", specifier], { cwd: folder });
  return path.join(folder, "node_modules/.bin/app");
}
