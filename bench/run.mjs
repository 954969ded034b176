// `npm run bench [suite…]`: runs Tercet beside its peers. docs/performance.md has the method and the figures.
import { readdirSync, realpathSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { build, installDependencies, step } from "../scripts/install.mjs";
import { printHeader } from "./harness/compare.mjs";
import { installPeers, sharedNode } from "./harness/peers.mjs";

const all = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(".mjs", ""));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${all.join(", ")}.`);
  process.exit(2);
}

installDependencies();
installPeers();
if (process.execPath !== realpathSync(sharedNode)) {
  build("--no-types");
  step(sharedNode, process.argv.slice(1), { stdio: "inherit" });
} else {
  const machine = `${cpus().length} × ${cpus()[0].model}, ${process.platform}, load ${loadavg()[0].toFixed(1)}`;
  console.log(`Node ${process.version} on ${machine}. Medians, ± half the range between the quartiles.\n`);
  printHeader();
  for (const name of asked.length > 0 ? asked : all) await (await import(`./suites/${name}.mjs`)).run();
}
