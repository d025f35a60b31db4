import { ensureBrowser } from "./browser.js";
import { runNode } from "./run.js";

runNode("node_modules/prettier/bin/prettier.cjs", "--check", ".");
runNode("node_modules/eslint/bin/eslint.js", "--max-warnings=0", ".");
runNode("scripts/build.js");
runNode("node_modules/typescript/bin/tsc");
ensureBrowser();
runNode("node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2));
