import { computed, effect, signal } from "@preact/signals-core";
import { measure } from "./graphs.mjs";

measure({ signal, computed, effect, get: (node) => node.value, set: (node, value) => (node.value = value) });
