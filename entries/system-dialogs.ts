// These join the runtime to the web host here, so that only a web app which calls one carries the browser's version.
import { browserDialogs } from "@tercet/host-web";
import {
  currentApp,
  type DroppedFile,
  type OpenFilesOptions,
  type SavedFile,
  type SaveFileOptions,
  type SystemDialogs,
} from "@tercet/runtime";

function dialogs(): SystemDialogs {
  const platform = currentApp()?.platform;
  const found = platform?.target === "web" ? browserDialogs : platform?.dialogs;
  if (!found) throw new Error("System dialogs need a running app. Use them in a handler or an effect.");
  return found;
}

/** Asks the user for files with the system's dialog. Gives none if they cancel. */
export async function openFiles(options?: OpenFilesOptions): Promise<DroppedFile[]> {
  return dialogs().openFiles(options);
}

/** Asks the user where to save `content`, and writes it there atomically. Gives `null` if they cancel. */
export async function saveFile(content: string | Uint8Array, options?: SaveFileOptions): Promise<SavedFile | null> {
  return dialogs().saveFile(content, options);
}

/** Shows a system notification. Gives whether the system took it. */
export async function notify(title: string, body?: string): Promise<boolean> {
  return dialogs().notify(title, body);
}
