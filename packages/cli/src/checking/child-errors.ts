/** The projection names a parent through the types `ChildOf`, `Place` and `ChildCount`. This makes sentences of them. */
import type { Problem } from "../reporting/problem.ts";

type Wording = Pick<Problem, "message" | "remedy">;

const MISFIT = /^Argument of type '(.+)' is not assignable to parameter of type '(ChildOf|ChildCount)<(.+)>'\.$/;
const PLACE = /^(?:Place<([\p{ID_Continue}$]+), (?:"(.+?)"|(\d+))>|([\p{ID_Continue}$]+)), (.+)$/u;

/** Undefined for a message about anything else. */
export function rewordChildError(message: string): Wording | undefined {
  const [, given, kind, types = ""] = MISFIT.exec(message) ?? [];
  const [, owner, prop, index, plain, accepted] = PLACE.exec(types) ?? [];
  if (!given || !accepted) return undefined;
  const parent = `<${owner ?? plain}>`;
  if (kind === "ChildCount") return wrongCount(parent, accepted);
  const subject = prop ? `The ${prop} of ${parent}` : index ? `Child ${Number(index) + 1} of ${parent}` : parent;
  return wrongChild(given, subject, parent, accepted);
}

function wrongCount(parent: string, accepted: string): Wording {
  if (accepted === "never") {
    return { message: `${parent} takes no children.`, remedy: "Remove them, or give it a prop named children." };
  }
  const type = accepted.replace(/ \| (undefined|null)\b/g, "");
  const parts = /^(?:readonly )?\[(.*)\]$/.exec(type)?.[1];
  const wanted =
    parts?.replaceAll(", ", ", then ") ?? `${accepted.includes("undefined") ? "at most" : "exactly"} one ${type}`;
  return {
    message: `${parent} accepts ${wanted.replaceAll(" | ", " or ")}, but was given another number of children.`,
    remedy: "Give it just that, or declare its children as Children<…> to take any number.",
  };
}

function wrongChild(given: string, subject: string, parent: string, accepted: string): Wording {
  if (/\bBareText\b/.test(given)) {
    return { message: `${subject} cannot hold bare text or numbers.`, remedy: "Wrap this child in <Text>." };
  }
  const type = accepted.replace(/ \| undefined$/, "");
  const many = /^Children<(.+)>$/.exec(type)?.[1]?.replace(/^Element<unknown> \| TextValue$/, "elements or text");
  const names =
    type === "TextChildren" ? "text or Text" : type === "BoxChildren" ? "elements" : (many ?? `one ${type}`);
  const isOpen = /^(Children|Element)\b/.test(given);
  const culprit = isOpen ? undefined : /^(?:Group<)?(\p{Lu}[\w$]*)>?(?:\[\])?$/u.exec(given)?.[1];
  const element = culprit && `${culprit === given ? "" : "a list or group with "}<${culprit}>`;
  const what = element ?? (/^(".*"|string)$/.test(given) ? "text" : `a value of type ${given}`);
  const wanted: string[] = names.match(/\p{Lu}[\w$]*/gu) ?? [];
  const message = `${subject} accepts ${names.replaceAll(" | ", " or ")}, but was given ${what}.`;
  if (culprit === given && wanted.includes(culprit)) {
    return { message, remedy: `That is another file's ${culprit}. Import the one that ${parent} names.` };
  }
  const use = wanted.map((name) => `<${name}>`).join(" or ");
  const promise = `a component that promises one, as \`component Name(): ${wanted[0]}\` does`;
  return { message, remedy: use ? `Use ${use}, or ${promise}.` : undefined };
}
