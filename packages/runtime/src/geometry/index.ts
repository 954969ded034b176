export type { Point } from "./curve.ts";
export { flattenPath, type Polyline } from "./flatten.ts";
export { IDENTITY_MATRIX, invertMatrix, type Matrix, multiplyMatrices } from "./matrix.ts";
export type { PathData } from "./path-data.ts";
