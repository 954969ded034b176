// One app with a file for each of its components, written for Tercet and for React. A file is a name and its text.

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

function rootParts(count, extension) {
  return {
    imports: numbers(count)
      .map((n) => `import { Item${n} } from "./item${n}.${extension}";`)
      .join("\n"),
    items: numbers(count)
      .map((n) => `<Item${n} label="Item ${n}" />`)
      .join("\n"),
  };
}

export const tercetProject = {
  item: (n, note) => [
    `src/item${n}.uix`,
    `import { Text, useState, View } from "tercet";

export component Item${n}(label: string) {
  const [clicks, setClicks] = useState(0);
  return (
    <View id="item${n}" style={{ flexDirection: "row", gap: 8 }} onClick={() => setClicks(clicks + 1)}>
      <Text>{label}, clicked {clicks}</Text>
      <Text style={{ color: "gray" }}>${note}</Text>
    </View>
  );
}
`,
  ],

  files(count) {
    const { imports, items } = rootParts(count, "uix");
    const root = `import { View } from "tercet";\n${imports}\nexport default component App() { return <View>${items}</View>; }`;
    return [
      ["package.json", '{ "name": "many-components" }'],
      ["src/App.uix", root],
      ...numbers(count).map((n) => this.item(n, "new")),
    ];
  },
};

export const reactProject = {
  item: (n, note) => [
    `src/item${n}.tsx`,
    `import { useState } from "react";

export function Item${n}({ label }: { label: string }) {
  const [clicks, setClicks] = useState(0);
  return (
    <div id="item${n}" style={{ display: "flex", gap: 8 }} onClick={() => setClicks(clicks + 1)}>
      <span>{label}, clicked {clicks}</span>
      <span style={{ color: "gray" }}>${note}</span>
    </div>
  );
}
`,
  ],

  files(count) {
    const { imports, items } = rootParts(count, "tsx");
    const main = `import { createRoot } from "react-dom/client";\nimport App from "./App.tsx";\ncreateRoot(document.getElementById("app")).render(<App />);`;
    return [
      ["package.json", '{ "name": "many-components", "type": "module" }'],
      [
        "vite.config.js",
        'import react from "@vitejs/plugin-react";\nexport default { plugins: [react()], cacheDir: ".cache" };',
      ],
      ["index.html", '<!doctype html><div id="app"></div><script type="module" src="/src/main.tsx"></script>'],
      ["src/main.tsx", main],
      ["src/App.tsx", `${imports}\nexport default function App() { return <div>${items}</div>; }`],
      ...numbers(count).map((n) => this.item(n, "new")),
    ];
  },
};
