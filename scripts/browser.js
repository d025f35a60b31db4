import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { run, runNode } from "./run.js";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  ...[process.env.ProgramFiles, process.env["ProgramFiles(x86)"]]
    .filter(Boolean)
    .flatMap((folder) => [
      join(folder, "Google/Chrome/Application/chrome.exe"),
      join(folder, "Microsoft/Edge/Application/msedge.exe"),
    ]),
];

function findBrowser() {
  const onPath = COMMANDS.flatMap((command) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command)),
  );
  return [process.env.TRAMO_BROWSER, ...onPath, ...APPLICATIONS, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

/** Installs Chromium where there is no browser: Debian's package for root, and otherwise Playwright's own build. */
export function ensureBrowser() {
  if (findBrowser()) return;
  if (process.getuid?.() === 0 && spawnSync("apt-get", ["--version"]).status === 0) {
    process.env.DEBIAN_FRONTEND = "noninteractive";
    run("apt-get", ["update", "-qq"]);
    run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-liberation"]);
  } else runNode("node_modules/playwright-core/cli.js", "install", "chromium");
}

export function launchBrowser() {
  return chromium.launch({ executablePath: findBrowser(), args: ["--disable-quic"] });
}
