let nowhere: MessagePort | undefined;

/**
 * Frees an array's memory now. Left to the collector, a few frames' pixels pile up to 40 MB, and each new buffer needs
 * fresh pages, which triples the time to read a frame.
 */
export function discard({ buffer }: ArrayBufferView): void {
  try {
    if ("transfer" in buffer) return void (buffer.transfer as (length: number) => unknown)(0);
    // Node 20 has only this way, a port that is closed, which takes it several milliseconds to load.
    if (!nowhere) (nowhere = new MessageChannel().port1).close();
    nowhere.postMessage(null, [buffer]);
  } catch {
    // This Node does not let go of it, so the collector will.
  }
}
