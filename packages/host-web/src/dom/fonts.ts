import type { CanvasFont, FontAsset } from "@tercet/runtime";
import { assetFamily, familyList, quoted } from "../css/families.ts";
import { fileUrl } from "../markup/file-url.ts";

const declared = /* @__PURE__ */ new Set<string>();
let ruler: CanvasRenderingContext2D | undefined;

/** Declares the font's faces. The browser fetches each when text first needs it. */
export function loadFont(font: FontAsset, family: string = assetFamily(font)): void {
  if (declared.has(family)) return;
  declared.add(family);
  for (const { file, weight, italic } of font.faces) {
    const descriptors = { weight: `${weight}`, style: italic ? "italic" : "normal", display: "swap" } as const;
    document.fonts.add(new FontFace(family, `url(${quoted(fileUrl(file))})`, descriptors));
  }
}

export function measureText(text: string, { italic, weight, size, family }: CanvasFont): number {
  ruler ??= document.createElement("canvas").getContext("2d")!;
  ruler.font = `${italic ? "italic " : ""}${weight} ${size}px ${familyList(family, loadFont)}`;
  return ruler.measureText(text).width;
}
