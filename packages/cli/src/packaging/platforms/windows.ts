import type { Project } from "../../project/project.ts";
import type { IconAt } from "./icon.ts";

const GUI_SUBSYSTEM = 2;
const ICON_TYPES = [3, 14];
const VERSION_TYPE = 16;
const US_ENGLISH = { lang: 1033, codepage: 1200 };

/**
 * Gives Node's program the app's name, version and icon, and for a desktop app no console window. Node's signature
 * goes, since it would no longer match.
 */
export async function brandWindowsProgram(
  node: Uint8Array,
  project: Project,
  iconAt: IconAt,
  windowed: boolean,
): Promise<Uint8Array> {
  const { Data, NtExecutable, NtExecutableResource, Resource } = await import("resedit");
  const program = NtExecutable.from(node, { ignoreCert: true });
  const resources = NtExecutableResource.from(program);
  resources.entries = resources.entries.filter(({ type }) => ![...ICON_TYPES, VERSION_TYPE].includes(Number(type)));

  const icons = [16, 24, 32, 48, 64, 256].map((side) => Data.RawIconItem.from(iconAt(side), side, side, 32));
  Resource.IconGroupEntry.replaceIconsForResource(resources.entries, 1, US_ENGLISH.lang, icons);

  const version = project.version ?? "0.0.0";
  const [major = 0, minor = 0, patch = 0] = version.split(".").map((part) => Number.parseInt(part) || 0);
  const info = Resource.VersionInfo.createEmpty();
  info.lang = US_ENGLISH.lang;
  info.setFileVersion(major, minor, patch, 0, US_ENGLISH.lang);
  info.setProductVersion(major, minor, patch, 0, US_ENGLISH.lang);
  info.setStringValues(US_ENGLISH, {
    ProductName: project.name,
    FileDescription: project.name,
    ProductVersion: version,
  });
  info.outputToResourceEntries(resources.entries);

  resources.outputResource(program);
  if (windowed) program.newHeader.optionalHeader.subsystem = GUI_SUBSYSTEM;
  return new Uint8Array(program.generate());
}
