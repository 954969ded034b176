const MOST_BYTES = 64 * 1024 * 1024;
const PATIENCE_MS = 30_000;

function fromDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(",");
  if (comma < 0) throw new Error("The image's data: URL has no comma before its data.");
  const body = Buffer.from(url.slice(comma + 1)).toString("latin1");
  const bytes = body.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, /;\s*base64$/i.test(url.slice(0, comma)) ? "base64" : "latin1");
}

async function download(url: string, cancel: AbortController): Promise<Uint8Array> {
  const timer = setTimeout(
    () => cancel.abort(new Error(`it took more than ${PATIENCE_MS / 1000} seconds`)),
    PATIENCE_MS,
  );
  try {
    const response = await fetch(url, { signal: cancel.signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const parts: Uint8Array[] = [];
    let size = 0;
    const reader = response.body?.getReader();
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      if ((size += part.value.length) > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES >> 20} MB`);
      parts.push(part.value);
    }
    return Buffer.concat(parts);
  } catch (error) {
    cancel.abort();
    const { message, cause } = error as Error;
    throw new Error(`The image at ${url} did not load: ${cause instanceof Error ? cause.message : message}.`, {
      cause: error,
    });
  } finally {
    clearTimeout(timer);
  }
}

/** The bytes behind a URL. Those of a `data:` URL come at once. */
export function bytesAt(url: string, cancel: AbortController): Uint8Array | Promise<Uint8Array> {
  if (/^data:/i.test(url)) return fromDataUrl(url);
  if (/^https?:\/\//i.test(url)) return download(url, cancel);
  throw new Error(
    `The image source ${JSON.stringify(url.slice(0, 80))} is not an http:, https: or data: URL. To show a file, import it.`,
  );
}
