#!/usr/bin/env node
const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Tercet needs Node 20.19 or later, but this is ${process.version}. Get one from https://nodejs.org.`);
  process.exit(1);
}

// A reader that stops early, such as `head`, is no failure.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
});

// Imported only now, so that an old Node gets the message above rather than a syntax error.
import("node:module")
  .then((module) => module.enableCompileCache?.())
  .then(() => import("../dist/cli/command-line.js"))
  .then(({ runCli }) => runCli(process.argv.slice(2)));
