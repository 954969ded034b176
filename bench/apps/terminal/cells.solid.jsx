import { render, useKeyboard } from "@opentui/solid";
import { createSignal } from "solid-js";
import { cellsColor, cellsText, ROW_NUMBERS } from "./content.js";
import { OPTIONS } from "./opentui-options.js";

function App() {
  const [step, setStep] = createSignal(0);
  useKeyboard((key) => key.name === "j" && setStep((last) => last + 1));
  return (
    <box>
      {ROW_NUMBERS.map((row) => (
        <text height={1} wrapMode="none" fg={cellsColor(row, step())} content={cellsText(row, step())} />
      ))}
    </box>
  );
}

await render(App, OPTIONS);
