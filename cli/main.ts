#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError } from "commander";
import { CATALOGUE, signature } from "../functions/catalogue.js";
import { isRefusal } from "../src/errors.js";
import { runCall } from "./call.js";
import { serve } from "./server.js";

const DEFAULT_PORT = 8420;
const root = new URL("../../../", import.meta.url);
const { version } = JSON.parse(readFileSync(new URL("package.json", root), "utf8")) as { version: string };

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("Give a port from 0 to 65535.");
  return Number(text);
}

const program = new Command("tramo").description("Structural analysis behind worksheet formulas.").version(version);

program
  .command("serve")
  .description("serve the playground spreadsheet on this machine")
  .option("-p, --port <port>", `the port (default: ${DEFAULT_PORT}, or a free one if that is taken)`, parsePort)
  .action(async ({ port }: { port?: number }) => {
    const folder = fileURLToPath(new URL("dist/playground", root));
    if (!existsSync(folder)) throw new Error("The playground is not built. Run npm run build.");
    const { url } = await serve(folder, port ?? DEFAULT_PORT).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EADDRINUSE") throw error;
      if (port === undefined) return serve(folder, 0);
      throw new Error(`Port ${port} is in use. Choose another with --port.`);
    });
    console.log(`Tramo's playground is at ${url} (Ctrl+C stops it)`);
  });

program
  .command("call")
  .description("run a worksheet function, and print a number or a CSV table")
  .argument("<name>", "the function, such as TRAMO.DEFLECTION")
  .argument("[arguments...]", 'each a value, a CSV file for a range, or "" to skip it; then any options')
  .option("--json", "print JSON")
  // A negative value with a unit, such as "-5 kN", is an argument.
  .allowUnknownOption()
  .addHelpText("after", `\nFunctions:\n${CATALOGUE.map((definition) => `  ${signature(definition)}`).join("\n")}`)
  .action(async (name: string, texts: string[], { json = false }: { json?: boolean }) =>
    console.log(await runCall(name, texts, json)),
  );

try {
  await program.parseAsync();
} catch (error) {
  console.error(isRefusal(error) ? `${error.code} ${error.message}` : (error as Error).message);
  process.exitCode = 1;
}
