import { render, useKeyboard } from "@opentui/solid";
import { createSignal, For } from "solid-js";
import { FIRST_LINES, INK, withNextLine } from "./content.js";
import { OPTIONS } from "./opentui-options.js";

function App() {
  const [lines, setLines] = createSignal(FIRST_LINES);
  useKeyboard((key) => key.name === "j" && setLines(withNextLine));
  return (
    <box>
      <For each={lines()}>
        {({ label, color, text }) => (
          <text height={1} wrapMode="none" fg={INK}>
            <span style={{ fg: color }}>{label}</span> {text}
          </text>
        )}
      </For>
    </box>
  );
}

await render(App, OPTIONS);
