// Installs the dependencies unless they are there already, so that each npm script works alone on a fresh clone.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.js";

const read = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
const { packages } = read("package-lock.json");
const { dependencies, devDependencies } = packages[""];
const installed = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
  const folder = `node_modules/${name}`;
  return (
    existsSync(join(root, folder, "package.json")) &&
    read(`${folder}/package.json`).version === packages[folder].version
  );
});
if (!installed) run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
