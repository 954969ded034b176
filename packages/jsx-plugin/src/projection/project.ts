import { brokenRules } from "../analysis/rules.ts";
import { lowerHooks } from "../lowering/components.ts";
import type { Piece } from "../output/writer.ts";
import type { Problem } from "../source/compile-error.ts";
import type { Span } from "../source/lines.ts";
import { TOO_DEEP } from "../syntax/parse.ts";
import { spanOf } from "../syntax/tree.ts";
import { writeBody, writeSignature } from "./components.ts";
import { Projecting, TYPES } from "./context.ts";
import { projectElements, projectImportedCalls } from "./elements.ts";
import { type Broken, parseWithRecovery } from "./recovery.ts";

/** A `.uix` file as TSX that stock TypeScript can check. */
export interface Projection {
  readonly text: string;
  readonly pieces: readonly Piece[];
  /** Stretches of `text` whose errors are not to be shown. */
  readonly muted: readonly Span[];
  /** Where in `text` there are two blanks for each problem, in no muted stretch. */
  readonly blanksAt: number;
  /** Syntax errors and broken rules, in the source. */
  readonly problems: readonly Problem[];
}

/**
 * Never throws for a bad source. `keepsBroken` includes the statements that do not parse, so that an editor can
 * complete in them; `tsc` would report their syntax errors and check nothing else.
 */
export function project(source: string, filename: string, keepsBroken = true): Projection {
  const { module, broken, failures } = parseWithRecovery(source, filename);
  const projecting = new Projecting(module, source);
  const { out, calls, muted } = projecting;
  const brokenBodies = new Map(broken.map((part) => [part.body, part]));
  const tails = new Map<Broken, () => void>();

  for (const declaration of module.declarations.values()) {
    const part = brokenBodies.get(declaration.node.body.start!);
    const body = part ? { start: part.body!, end: part.end } : spanOf(declaration.node.body);
    if (declaration.keyword === "component") {
      out.rewrite(declaration.statement, () => {
        writeSignature(projecting, declaration);
        if (part) tails.set(part, () => writeBody(projecting, declaration, body));
        else writeBody(projecting, declaration, body);
      });
    } else if (part) {
      out.rewrite(body, () => {
        projecting.addMuted(`{ return ${calls}.unfinished; }\n`);
        tails.set(part, () => {
          out.add("void function ");
          out.verbatim({ start: declaration.node.id.end, end: part.end });
        });
      });
    }
  }
  for (const part of broken) {
    if (part.body === undefined) out.rewrite(part, () => setAside(projecting, part, tails));
  }
  lowerHooks(module, out);
  if (!module.hasForeignJsx) projectElements(projecting);
  projectImportedCalls(projecting);

  try {
    out.copy(module.source ? { start: 0, end: source.length } : { start: 0, end: 0 });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { text: "export {};  ", pieces: [], muted: [], blanksAt: 10, problems: [{ start: 0, end: 1, ...TOO_DEEP }] };
  }
  projecting.addMuted(`\ndeclare const ${calls}: ${TYPES}.Calls; export {};`);
  // `extends` and `implements` take names, not import types.
  projecting.addMuted(` type ${calls}0Linked<Tag, Others = unknown> = ${TYPES}.Linked<Tag, Others>;`);
  projecting.addMuted(` type ${calls}0Element<Kind> = import('tercet').Element<Kind>;\n`);
  const problems = [...failures, ...module.problems, ...brokenRules(module), ...projecting.problems];
  const blanksAt = out.text.length;
  out.add("  ".repeat(problems.length));
  // Last, where an unclosed bracket or tag can swallow nothing that other files need.
  for (const [part, tail] of keepsBroken ? tails : []) {
    const end = part.start + projecting.text(part).trimEnd().length;
    out.origin = { start: end - 1, end };
    projecting.mute(tail);
    out.add("\n");
  }

  return { text: out.text, pieces: out.pieces, muted, blanksAt, problems };
}

const NAMED =
  /^(export\s+(default\s+)?)?(?:async\s+)?(component|hook|function|const|let|var|class|interface|type|enum)\s+([\p{ID_Start}$_][\p{ID_Continue}$]*)/u;

/** A stand-in keeps the statement's name declared, with a type that no use can get wrong. */
function setAside(projecting: Projecting, part: Broken, tails: Map<Broken, () => void>): void {
  const { out, calls } = projecting;
  const [header = "", exported, isDefault, keyword, name] = NAMED.exec(projecting.text(part)) ?? [];
  if (!name) return void tails.set(part, () => out.verbatim(part));
  const modifier = exported && !isDefault ? "export " : "";
  const unfinished = `typeof ${calls}.unfinished`;
  projecting.addMuted(`${modifier}declare const ${name}: ${unfinished}; ${modifier}type ${name} = ${unfinished};`);
  projecting.addMuted(isDefault ? ` export default ${name};\n` : "\n");
  tails.set(part, () => {
    out.add(`{ ${keyword === "component" || keyword === "hook" ? "function" : keyword} ${name}`);
    out.verbatim({ start: part.start + header.length, end: part.end });
    out.add("\n}");
  });
}
