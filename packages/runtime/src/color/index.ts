export { color } from "./color.ts";
export { packColor, parseColor } from "./parse.ts";
export { formatColor, formatPacked, mixRgba, packRgba, type Rgba, unpackRgba } from "./rgba.ts";
