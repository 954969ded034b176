import { escapeHtml } from "./escape.ts";

export interface DocumentParts {
  readonly title?: string | undefined;
  /** The body's markup, taken as it is. */
  readonly html?: string;
  /** Goes in a `<style>`, which a strict Content-Security-Policy refuses: link a stylesheet there. */
  readonly css?: string;
  readonly stylesheets?: readonly string[];
  /** Addresses of modules. */
  readonly scripts?: readonly string[];
  /** Addresses of classic scripts, which unlike modules also run in a page opened from the disk. */
  readonly deferredScripts?: readonly string[];
  readonly icon?: string | undefined;
  readonly lang?: string;
}

/** A whole HTML file. */
export function htmlDocument(parts: DocumentParts): string {
  const { title = "", html = "", css, stylesheets = [], scripts = [], deferredScripts = [], icon, lang = "en" } = parts;
  const head = [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    ...(icon ? [`<link rel="icon" href="${escapeHtml(icon)}">`] : []),
    ...stylesheets.map((address) => `<link rel="stylesheet" href="${escapeHtml(address)}">`),
    ...(css ? [`<style>${css.replaceAll("<", "\\3c ")}</style>`] : []),
    ...scripts.map((address) => `<script type="module" src="${escapeHtml(address)}"></script>`),
    ...deferredScripts.map((address) => `<script defer src="${escapeHtml(address)}"></script>`),
  ];
  return `<!doctype html>\n<html lang="${escapeHtml(lang)}">\n<head>\n${head.join("\n")}\n</head>\n<body>${html}</body>\n</html>\n`;
}
