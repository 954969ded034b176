/** The nearest entries of the 256- and 16-colour palettes. */
import type { CellColor } from "../cells/color.ts";

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

function cubeStep(channel: number): number {
  return channel < 48 ? 0 : channel < 115 ? 1 : Math.floor((channel - 35) / 40);
}

/** From the colour cube or the grey ramp. The first sixteen entries are left out, as themes change them. */
export function nearestOf256(color: CellColor): number {
  const red = (color >> 16) & 255;
  const green = (color >> 8) & 255;
  const blue = color & 255;
  const error = (r: number, g: number, b: number): number => (red - r) ** 2 + (green - g) ** 2 + (blue - b) ** 2;
  const r = cubeStep(red);
  const g = cubeStep(green);
  const b = cubeStep(blue);
  const step = Math.max(0, Math.min(23, Math.round(((red + green + blue) / 3 - 8) / 10)));
  const grey = 8 + step * 10;
  const greyIsNearer = error(grey, grey, grey) < error(CUBE_LEVELS[r]!, CUBE_LEVELS[g]!, CUBE_LEVELS[b]!);
  return greyIsNearer ? 232 + step : 16 + 36 * r + 6 * g + b;
}

/** By hue and not by distance: themes keep each entry's hue but little else, and a pale blue should stay blue. */
export function nearestOf16(color: CellColor): number {
  const red = (color >> 16) & 255;
  const green = (color >> 8) & 255;
  const blue = color & 255;
  const most = Math.max(red, green, blue);
  const least = Math.min(red, green, blue);
  if (most - least < 48) return most < 64 ? 0 : most < 160 ? 8 : most < 232 ? 7 : 15;
  const middle = least + (most - least) * 0.55;
  return (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0) | (most + least > 300 ? 8 : 0);
}
