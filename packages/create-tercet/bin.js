#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runCreateTercet } from "./dist/create-tercet.js";

const { version } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));
await runCreateTercet(process.argv.slice(2), fileURLToPath(new URL("dist", import.meta.url)), version);
