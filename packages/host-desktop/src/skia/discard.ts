let nowhere: MessagePort | undefined;

/**
 * Frees an array's memory now, by handing it to a port that is closed. Left to the collector, a few frames' pixels pile
 * up to 40 MB, and each new buffer needs fresh pages, which triples the time to read a frame.
 */
export function discard({ buffer }: ArrayBufferView): void {
  if (!nowhere) (nowhere = new MessageChannel().port1).close();
  try {
    nowhere.postMessage(null, [buffer]);
  } catch {
    // This Node does not let go of it, so the collector will.
  }
}
