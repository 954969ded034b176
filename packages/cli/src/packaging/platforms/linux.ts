import type { Project } from "../../project/project.ts";

export const DESKTOP_ENTRY_MARK = "X-Tercet-Format=1";

function value(text: string): string {
  return text
    .replaceAll("\\", "\\\\")
    .replaceAll("\n", "\\n")
    .replace(/[\0-\x1f]/g, " ");
}

/** A launcher for the program at the absolute path `program`, in the freedesktop.org format. */
export function desktopEntry(project: Project, program: string, icon: string, inTerminal: boolean): string {
  const command = `"${program.replace(/["`$\\]/g, "\\$&").replaceAll("%", "%%")}"`;
  return `[Desktop Entry]
Type=Application
Name=${value(project.name)}
Exec=${value(command)}
Icon=${value(icon)}
Terminal=${inTerminal}
StartupWMClass=${value(project.name)}
${DESKTOP_ENTRY_MARK}
`;
}
