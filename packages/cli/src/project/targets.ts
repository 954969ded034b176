import type { Target } from "@tercet/runtime";

export const TARGETS: readonly Target[] = ["desktop", "terminal", "web"];
