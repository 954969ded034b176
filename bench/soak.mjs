// How a soak is asked for, shown and judged.

export const SAMPLES = 10;
/** The most that memory may grow over the second half of the run, once caches are full. */
const ALLOWED_GROWTH = { heap: 1.05, rss: 1.1 };

export function updatesWanted() {
  const updates = Number(process.argv[2] ?? 100_000);
  if (updates >= SAMPLES) return updates;
  console.error(`Give a number of updates, at least ${SAMPLES}.`);
  process.exit(2);
}

/** Prints the last of `samples`, each of which is `{ count, heap, rss }`. */
export function printSample(samples) {
  const { count, heap, rss } = samples.at(-1);
  if (samples.length === 1) console.log(" updates   heap MB    RSS MB");
  console.log(`${String(count).padStart(8)} ${[heap, rss].map((n) => (n / 1e6).toFixed(1).padStart(9)).join(" ")}`);
}

export function judgeGrowth(samples) {
  for (const [name, allowed] of Object.entries(ALLOWED_GROWTH)) {
    // Peaks, because caches that empty when they are full make a sawtooth.
    const peak = (half) => Math.max(...half.map((sample) => sample[name]));
    const growth = peak(samples.slice(SAMPLES / 2)) / peak(samples.slice(0, SAMPLES / 2));
    const verdict = growth <= allowed ? "level" : "GROWING";
    console.log(`${name} peaks in the second half at ${growth.toFixed(3)} times the first half's peak: ${verdict}`);
    if (growth > allowed) process.exitCode = 1;
  }
}
