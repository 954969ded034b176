export type { Point } from "./curve.ts";
export { dashPolylines } from "./dash.ts";
export { flattenPath, type Polyline } from "./flatten.ts";
export { IDENTITY_MATRIX, invertMatrix, type Matrix, multiplyMatrices } from "./matrix.ts";
export { Path } from "./path.ts";
export type { PathData } from "./path-data.ts";
export { PathMeasure } from "./path-measure.ts";
