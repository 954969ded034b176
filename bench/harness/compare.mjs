// Takes turns between the sides, and prints each comparison as a row of a Markdown table.

function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

export const median = (values) => quantile(values, 0.5);

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Calls each side once a round, in an order that rotates, and gives each side's results. The first `warmUp` rounds are
 * dropped.
 */
export async function interleave(sides, rounds, warmUp = 1) {
  const names = Object.keys(sides);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(turn + round + warmUp) % names.length];
      const result = await sides[name]();
      if (round >= 0) results[name].push(result);
    }
  }
  return results;
}

/** One figure out of each result of `interleave`. */
export function pick(results, read) {
  return Object.fromEntries(Object.entries(results).map(([name, all]) => [name, all.map(read)]));
}

/** A comparison means nothing unless the sides show the same thing. */
export function requireSame(what, bySide) {
  const [[firstName, first], ...others] = Object.entries(bySide).map(([name, value]) => [name, JSON.stringify(value)]);
  for (const [name, value] of others) {
    if (value !== first)
      throw new Error(`${what} differs.\n${firstName}: ${first.slice(0, 600)}\n${name}: ${value.slice(0, 600)}`);
  }
}

/** The median, and half the range between the quartiles as a share of it. */
function summary(values, unit) {
  const middle = median(values);
  const spread = (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / middle;
  const figure = Number(middle.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
  return `${figure} ${unit}${values.length > 1 && middle > 0 ? ` ±${Math.round(spread * 100)}%` : ""}`;
}

export function printHeader() {
  console.log("| Work | Tercet | Beside | Ratio | Aim |\n|---|---|---|---|---|");
}

/** The first side of `samples` is Tercet's. It is set against the best of the others; lower is better. */
export function report(work, unit, samples, aim) {
  const [[, ours], ...others] = Object.entries(samples);
  const ratio = median(ours) / Math.min(...others.map(([, values]) => median(values)));
  const beside = others.map(([name, values]) => `${name}: ${summary(values, unit)}`).join("; ");
  const verdict = aim === undefined ? "" : `≤ ${Number(aim.toFixed(2))}×, ${ratio <= aim ? "met" : "**missed**"}`;
  console.log(`| ${work} | ${summary(ours, unit)} | ${beside} | ${ratio.toFixed(2)}× | ${verdict} |`);
}
