// Runs a built app in a real window through many updates with ever-new text, and shows whether its memory levels off.
// Usage: node bench/soak-desktop.mjs [updates]
import { withDesktopApp } from "./desktop-app.mjs";
import { judgeGrowth, printSample, SAMPLES, updatesWanted } from "./soak.mjs";

// An update is a new node with new text and colour. Each frame has ten, a new layer and a new font size.
const APP = `
import { Layer, Text, View, Window, useEffect, useState } from "tercet";

const [updates, samples] = process.argv.slice(2).map(Number);

export default component App() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (count > 0 && count % (Math.ceil(updates / samples / 10) * 10) === 0) {
      gc();
      const { heapUsed, external, rss } = process.memoryUsage();
      console.log(JSON.stringify({ count, heap: heapUsed + external, rss }));
    }
    setImmediate(() => setCount(count + 10));
  }, [count]);
  const rows = Array.from({ length: 10 }, (_, index) => count + index);
  return (
    <Window title={"Soak " + (count >> 10)} width={400} height={300}>
      <View style={{ border: "1px solid", borderRadius: 6, fontSize: 12 + (Math.floor(count / 10) % 2048) / 256 }}>
        {rows.map((n) => (
          <Text key={n} style={{ color: \`rgb(\${n % 256} \${(n >> 8) % 256} 200)\` }}>
            line {n} {(n * 2654435761).toString(36)} {n === count && String.fromCharCode(0x4e00 + ((n / 10) % 20000))}
          </Text>
        ))}
      </View>
      <Layer style={{ width: 80, opacity: 0.8 }}><Text>{count}</Text></Layer>
    </Window>
  );
}`;

const updates = updatesWanted();
await withDesktopApp(APP, async (run) => {
  const samples = [];
  for await (const line of run(String(updates), String(SAMPLES)).lines) {
    samples.push(JSON.parse(line));
    printSample(samples);
    if (samples.length === SAMPLES) return judgeGrowth(samples);
  }
  throw new Error("The app ended early.");
});
