export type AssetKind = "image" | "font" | "text" | "bytes";

/** What an import asks for. */
export interface AssetRequest {
  /** The specifier, without its `?asset` mark. */
  readonly file: string;
  readonly kind: AssetKind;
}

export const IMAGE_NAME = /\.(png|jpe?g|gif|webp|svg|ico|bmp)$/i;
export const FONT_NAME = /\.(ttf|otf|woff2?)$/i;
const MARK = /\?asset(?:=(image|font|text|bytes))?$/;

/** Matches every specifier that `parseRequest` accepts. */
export const ASSET_SPECIFIER = new RegExp([IMAGE_NAME, FONT_NAME, MARK].map(({ source }) => source).join("|"), "i");

/** The name decides the kind of handle, because that is all the type checker sees. The content decides the format. */
export function parseRequest(specifier: string): AssetRequest | undefined {
  const mark = MARK.exec(specifier);
  const file = mark ? specifier.slice(0, mark.index) : specifier;
  const named = IMAGE_NAME.test(file) ? "image" : FONT_NAME.test(file) ? "font" : undefined;
  const kind = (mark?.[1] as AssetKind | undefined) ?? named ?? (mark ? "bytes" : undefined);
  return kind && { file, kind };
}
