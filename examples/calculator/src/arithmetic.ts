const OPERATIONS = {
  "+": (left: number, right: number) => left + right,
  "−": (left: number, right: number) => left - right,
  "×": (left: number, right: number) => left * right,
  "÷": (left: number, right: number) => left / right,
};

type Operator = keyof typeof OPERATIONS;
type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
export type Key = Digit | Operator | "." | "=" | "%" | "±" | "AC" | "Del";

export interface State {
  /** The number on show, at full precision. */
  value: number;
  /** What has been typed of it, until it is used. */
  typed?: string;
  /** An operation that waits for `value`. `given` says whether that has been entered yet. */
  pending?: { left: number; operator: Operator; given: boolean };
}

export const CLEARED: State = { value: 0 };
const DIGITS = 12;

export const isOperator = (key: Key): key is Operator => key in OPERATIONS;

/** Rounded, so that 0.1 + 0.2 shows as 0.3. */
export function format(value: number): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(DIGITS))) : "Error";
}

function enter({ pending }: State, value: number, typed?: string): State {
  return { value, typed, pending: pending && { ...pending, given: true } };
}

const type = (state: State, typed: string): State => enter(state, Number(typed), typed);

function result({ pending, value }: State): number {
  return pending ? OPERATIONS[pending.operator](pending.left, value) : value;
}

/** Works from left to right, as a pocket calculator does. */
export function press(before: State, key: Key): State {
  const state = Number.isFinite(before.value) ? before : CLEARED;
  const { value, typed, pending } = state;
  if (isOperator(key)) {
    const left = pending?.given ? result(state) : value;
    return Number.isFinite(left) ? { value: left, pending: { left, operator: key, given: false } } : { value: left };
  }
  switch (key) {
    case "AC":
      return CLEARED;
    case "=":
      return { value: result(state) };
    case "%":
      return enter(state, value / 100);
    case "±":
      return typed ? type(state, typed.startsWith("-") ? typed.slice(1) : `-${typed}`) : enter(state, -value);
    case "Del":
      return typed ? type(state, typed.slice(0, -1).replace(/^-?$/, "0")) : state;
    case ".":
      return typed?.includes(".") ? state : type(state, `${typed ?? "0"}.`);
    default:
      if (typed && typed.replace(/\D/g, "").length >= DIGITS) return state;
      return type(state, `${typed ?? ""}${key}`.replace(/^(-?)0(?=\d)/, "$1"));
  }
}
