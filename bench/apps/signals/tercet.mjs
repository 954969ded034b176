import { computed, effect, signal } from "tercet";
import { serveGraphs } from "./graphs.mjs";

serveGraphs({ signal, computed, effect, get: (node) => node.get(), set: (node, value) => node.set(value) });
