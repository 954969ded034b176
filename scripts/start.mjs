// `npm start`: installs, builds and runs the example gallery. Arguments go to `app start`.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build, installDependencies, root } from "./install.mjs";

installDependencies();
build();
const app = path.join(root, "bin/app.js");
process.chdir(path.join(root, "examples/gallery"));
process.argv.splice(1, 1, app, "start");
await import(pathToFileURL(app).href);
