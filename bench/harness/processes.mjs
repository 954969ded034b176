// What Linux knows about the cost of a running program.
import { readdirSync, readFileSync } from "node:fs";

/** Empty if the process has just ended. */
function read(file) {
  try {
    return readFileSync(`/proc/${file}`, "utf8");
  } catch {
    return "";
  }
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The time that all its threads have spent on a processor. */
export function processorMs(pid) {
  const threads = readdirSync(`/proc/${pid}/task`);
  return sum(threads.map((thread) => Number(read(`${pid}/task/${thread}/schedstat`).split(" ")[0]))) / 1e6;
}

function family(pid) {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((thread) =>
    read(`${pid}/task/${thread}/children`).split(" ").filter(Boolean),
  );
  return [pid, ...children.flatMap((child) => (read(`${child}/stat`) ? family(child) : []))];
}

/** The proportional set size of a process and all its descendants. */
export function pssMegabytes(pid) {
  const kibibytes = family(pid).map((each) => Number(/^Pss:\s+(\d+)/m.exec(read(`${each}/smaps_rollup`))?.[1] ?? 0));
  return (sum(kibibytes) * 1024) / 1e6;
}
