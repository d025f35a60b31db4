// Redraws the committed pictures: the icons from assets/icon.svg, and the README's screenshot from the built playground.
import { existsSync, readFileSync } from "node:fs";
import { launchBrowser } from "./browser.js";
import { root } from "./run.js";

process.chdir(root);
const browser = await launchBrowser();
for (const size of [16, 32, 64, 80]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin:0;line-height:0">${readFileSync("assets/icon.svg", "utf8")}`);
  await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
}
if (existsSync("dist/playground/icon-32.png")) {
  const { serve } = await import("../dist/node/cli/server.js");
  const { server, url } = await serve("dist/playground", 0);
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(url);
  await page.waitForFunction(
    () => typeof globalThis.univerAPI?.getActiveWorkbook().getActiveSheet().getRange("B7").getRawValue() === "number",
  );
  await page.waitForTimeout(1000);
  await page.screenshot({ path: "docs/playground.png" });
  server.close();
}
await browser.close();
