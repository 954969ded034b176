import path from "node:path";

/** The folder of public conformance data. Tests that need it are skipped without it. */
export const conformance = process.env.TERCET_CONFORMANCE;

/** The folder of acceptance apps, which is kept beside that data. */
export const acceptanceApps = conformance && path.join(conformance, "../apps");
