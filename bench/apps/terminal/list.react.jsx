/** @jsxImportSource @opentui/react */
import { createCliRenderer } from "@opentui/core";
import { createRoot, useKeyboard } from "@opentui/react";
import { memo, useState } from "react";
import { FAINT, FILES, HIGHLIGHT, INK, listStatus } from "./content.js";
import { OPTIONS } from "./opentui-options.js";

const File = memo(({ name, size, selected }) => (
  <box flexDirection="row" justifyContent="space-between" backgroundColor={selected ? HIGHLIGHT : "transparent"}>
    <text fg={INK} content={name} />
    <text fg={FAINT} content={size} />
  </box>
));

function App() {
  const [selected, select] = useState(0);
  useKeyboard((key) => key.name === "j" && select((index) => (index + 1) % FILES.length));
  return (
    <box>
      <text fg={INK} content="Files" />
      <box border borderColor={FAINT}>
        {FILES.map(({ name, size }, index) => (
          <File key={name} name={name} size={size} selected={index === selected} />
        ))}
      </box>
      <text fg={INK} content={listStatus(selected)} />
    </box>
  );
}

createRoot(await createCliRenderer(OPTIONS)).render(<App />);
