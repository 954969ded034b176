import { Box, render, Text, useInput } from "ink";
import { memo, useState } from "react";
import { FAINT, FILES, HIGHLIGHT, INK, listStatus } from "./content.js";

const File = memo(({ name, size, selected }) => (
  <Box justifyContent="space-between" backgroundColor={selected ? HIGHLIGHT : undefined}>
    <Text color={INK}>{name}</Text>
    <Text color={FAINT}>{size}</Text>
  </Box>
));

function App() {
  const [selected, select] = useState(0);
  useInput((input) => input === "j" && select((index) => (index + 1) % FILES.length));
  return (
    <Box flexDirection="column">
      <Text color={INK}>Files</Text>
      <Box flexDirection="column" borderStyle="single" borderColor={FAINT}>
        {FILES.map(({ name, size }, index) => (
          <File key={name} name={name} size={size} selected={index === selected} />
        ))}
      </Box>
      <Text color={INK}>{listStatus(selected)}</Text>
    </Box>
  );
}

// A `maxFps` of 0 is no cap.
render(<App />, { maxFps: 0, incrementalRendering: true, alternateScreen: true });
