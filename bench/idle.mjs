// The share of a core that an open window uses while nothing happens. Usage: node bench/idle.mjs [seconds]
import { withDesktopApp } from "./desktop-app.mjs";

const ALLOWED_PERCENT = 1.5;
/** V8 collects what start-up left at about eight seconds, which is not the cost of idling. */
const SETTLE_SECONDS = 12;

const APP = `
import { Button, Text, View, Window, useEffect } from "tercet";

export default component App() {
  useEffect(() => {
    const [settle, seconds] = process.argv.slice(2).map(Number);
    setTimeout(() => {
      const [before, start] = [process.cpuUsage(), performance.now()];
      setTimeout(() => {
        const { user, system } = process.cpuUsage(before);
        console.log((user + system) / 10 / (performance.now() - start));
      }, seconds * 1000);
    }, settle * 1000);
  }, []);
  return (
    <Window title="Idle" width={1280} height={800}>
      <Button autoFocus>Focused</Button>
      <View style={{ flexDirection: "row", flexWrap: "wrap" }}>
        {Array.from({ length: 200 }, (_, n) => <Text key={n} style={{ width: 128, height: 36 }}>Label {n}</Text>)}
      </View>
    </Window>
  );
}`;

const seconds = Number(process.argv[2] ?? 20);
if (!(seconds > 0)) {
  console.error("Give a number of seconds.");
  process.exit(2);
}
const percent = await withDesktopApp(APP, async (run) => {
  for await (const line of run(String(SETTLE_SECONDS), String(seconds)).lines) return Number(line);
  throw new Error("The app ended early.");
});
console.log(`Idle for ${seconds} s: ${percent.toFixed(2)}% of a core, all threads. The limit is ${ALLOWED_PERCENT}%.`);
if (!(percent <= ALLOWED_PERCENT)) process.exitCode = 1;
