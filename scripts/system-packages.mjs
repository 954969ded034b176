// What the end-to-end tests need from the system.
import { spawnSync } from "node:child_process";
import { step } from "./install.mjs";

const DEBIAN_PACKAGES = [
  ["libsdl2-dev", "g++", "make", "python3", "pkg-config"],
  ["xvfb", "xdotool", "xclip", "openbox", "x11-utils", "x11-xkb-utils"],
  ["chromium", "tmux", "git"],
  ["fonts-noto-cjk", "fonts-noto-color-emoji", "fonts-dejavu-core"],
].flat();

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

function isInstalled(name) {
  const { stdout } = spawnSync("dpkg-query", ["--show", "--showformat=${db:Status-Status}", name], {
    encoding: "utf8",
  });
  return stdout.startsWith("installed");
}

/** Installs what is missing where it has the right to, and otherwise returns advice that names it. */
export function provideSystemPackages() {
  if (!succeeds("apt-get", "--version")) {
    if (["Xvfb", "xdotool", "xclip", "tmux"].every((tool) => succeeds("which", tool))) return undefined;
    return `The end-to-end tests need this system's equivalents of these Debian packages:\n  ${DEBIAN_PACKAGES.join(" ")}`;
  }
  const missing = DEBIAN_PACKAGES.filter((name) => !isInstalled(name));
  if (missing.length === 0) return undefined;
  const isRoot = process.getuid() === 0;
  if (!isRoot && !succeeds("sudo", "-n", "true")) {
    return `The end-to-end tests need system packages. Install them with:\n  sudo apt-get install ${missing.join(" ")}`;
  }
  console.error(`Installing system packages: ${missing.join(" ")}`);
  const apt = (...args) => {
    const [command, ...rest] = [...(isRoot ? [] : ["sudo", "-n"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
    step(command, [...rest, "-qq", ...args]);
  };
  apt("update");
  apt("install", "--yes", "--no-install-recommends", ...missing);
  return undefined;
}
