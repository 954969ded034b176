import { computed, effect, signal } from "tercet";
import { measure } from "./graphs.mjs";

measure({ signal, computed, effect, get: (node) => node.get(), set: (node, value) => node.set(value) });
