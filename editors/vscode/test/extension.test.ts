import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import tsx from "@shikijs/langs/tsx";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);
const { loadWASM, OnigScanner, OnigString } = require("vscode-oniguruma");
const { INITIAL, Registry } = require("vscode-textmate");
const { grammars } = require("../package.json").contributes;

/** Each token with its innermost scope, from VS Code's own engine and its TSX grammar. */
async function tokens(source: string) {
  await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const onigLib = {
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  };
  const loadGrammar = async (scope) => (scope === "source.tsx" ? tsx[0] : require(`../${grammars[0].path}`));
  const grammar = await new Registry({ onigLib, loadGrammar }).loadGrammar(grammars[0].scopeName);
  let state = INITIAL;
  return source.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map(
      ({ startIndex, endIndex, scopes }) => `${line.slice(startIndex, endIndex).trim()} ${scopes.at(-1)}`,
    );
  });
}

test("declarations are highlighted as functions are, and the same words elsewhere are not", async () => {
  const found = await tokens(`import { Text } from "tercet"
export default component List<T>(
  items: T[],
  "data-id" as id?: string,
): Item {
  return <Text>component Not()</Text>;
}
const component = "hook useNot()"; // component Nor()
export hook useIt(limit: number): { a: 1 } { return limit; }
component Last() {}`);
  const named = (scope: string) => found.filter((token) => token.endsWith(scope)).map((token) => token.split(" ")[0]);
  expect(named("storage.type.function.uix")).toEqual(["component", "hook", "component"]);
  expect(named("entity.name.function.tsx")).toEqual(["List", "useIt", "Last"]);
  expect(named("variable.parameter.tsx")).toEqual(["items", "id", "limit"]);
  expect(named("entity.name.type.tsx")).toEqual(["T", "T", "Item"]);
  expect(named("support.class.component.tsx")).toEqual(["Text", "Text"]);
  expect(named("keyword.control.flow.tsx")).toEqual(["return", "return"]);
});

test("the extension registers .uix with whichever TypeScript extension takes content mappers, or says none does", async () => {
  async function activateWith(api: object) {
    const [exports, subscriptions] = [{}, []];
    const vscode = {
      extensions: { getExtension: (id) => (id.startsWith("vscode.") ? { activate: async () => api } : undefined) },
      window: { showWarningMessage: (message) => subscriptions.push(message) },
    };
    new Function("require", "exports", readFileSync(require.resolve("../extension.cjs"), "utf8"))(
      () => vscode,
      exports,
    );
    await exports.activate({ subscriptions, extension: { id: "tercet.tercet" } });
    return subscriptions;
  }
  expect(await activateWith({ registerContentMappers: (...given) => given })).toEqual([
    ["tercet.tercet", [{ extensions: [".uix"] }]],
  ]);
  expect(await activateWith({})).toEqual([expect.stringContaining("TypeScript 7.1")]);
});
