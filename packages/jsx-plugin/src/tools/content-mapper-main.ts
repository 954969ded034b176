/** The program that `typescript.contentMapper` in the package's manifest names. */
import { serveContentMapper } from "./content-mapper.ts";

await serveContentMapper(process.stdin, process.stdout);
