/** On these, a command that runs until it is stopped ends what it started, and exits with 0. */
export const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
