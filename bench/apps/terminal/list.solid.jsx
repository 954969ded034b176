import { render, useKeyboard } from "@opentui/solid";
import { createSelector, createSignal, For } from "solid-js";
import { FAINT, FILES, HIGHLIGHT, INK, listStatus } from "./content.js";
import { OPTIONS } from "./opentui-options.js";

function App() {
  const [selected, select] = createSignal(0);
  const isSelected = createSelector(selected);
  useKeyboard((key) => key.name === "j" && select((index) => (index + 1) % FILES.length));
  return (
    <box>
      <text fg={INK} content="Files" />
      <box border borderColor={FAINT}>
        <For each={FILES}>
          {({ name, size }, index) => (
            <box
              flexDirection="row"
              justifyContent="space-between"
              backgroundColor={isSelected(index()) ? HIGHLIGHT : "transparent"}
            >
              <text fg={INK} content={name} />
              <text fg={FAINT} content={size} />
            </box>
          )}
        </For>
      </box>
      <text fg={INK} content={listStatus(selected())} />
    </box>
  );
}

await render(App, OPTIONS);
