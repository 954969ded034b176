import { computed, effect, signal } from "@preact/signals-core";
import { serveGraphs } from "./graphs.mjs";

serveGraphs({ signal, computed, effect, get: (node) => node.value, set: (node, value) => (node.value = value) });
