import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { LOCAL_BASE, manifestFor } from "../../scripts/manifest.js";

const xml = readFileSync("dist/addin/manifest.xml", "utf8");
const { OfficeApp } = new XMLParser({ ignoreAttributes: false }).parse(xml);
const { Host } = OfficeApp.VersionOverrides.Hosts;
const children = (element) => Object.keys(element).filter((key) => !key.startsWith("@"));
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

test("the manifest is well formed, with its elements in the schema's order", () => {
  expect(XMLValidator.validate(xml)).toBe(true);
  expect(children(OfficeApp).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(children(Host)).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(children(Host.AllFormFactors.ExtensionPoint)).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  expect(children(OfficeApp.VersionOverrides.Resources)).toEqual([
    "bt:Images",
    "bt:Urls",
    "bt:ShortStrings",
    "bt:LongStrings",
  ]);
  expect(OfficeApp.Id).toMatch(/^[\da-f-]{36}$/);
});

test("functions, commands and the pane share one long-lived runtime", () => {
  expect(OfficeApp.Requirements.Sets.Set).toEqual({ "@_Name": "SharedRuntime", "@_MinVersion": "1.1" });
  expect(Host.Runtimes.Runtime["@_lifetime"]).toBe("long");
  const { Action } = Host.DesktopFormFactor.ExtensionPoint.OfficeTab.Group.Control;
  const pages = [
    Host.Runtimes.Runtime,
    Host.AllFormFactors.ExtensionPoint.Page.SourceLocation,
    Host.DesktopFormFactor.FunctionFile,
    Action.SourceLocation,
  ];
  expect(new Set(pages.map((page) => page["@_resid"])).size).toBe(1);
  expect(children(Action)).toEqual(["SourceLocation"]);
});

test("every resource is defined once and used, and every address is a file of the build", () => {
  const defined = matches(xml, /<bt:\w+ id="([^"]{1,32})"/g);
  expect(defined.toSorted()).toEqual([...new Set(matches(xml, /resid="([^"]+)"/g))].sort());
  for (const url of matches(xml, /DefaultValue="(http[^"]+)"/g))
    expect(existsSync(url.replace(LOCAL_BASE, "dist/addin/")), url).toBe(true);
  for (const size of [16, 32, 64, 80]) expect(readFileSync(`dist/addin/icon-${size}.png`).readUInt32BE(16)).toBe(size);
});

test("the base address is the user's, and must be HTTPS", () => {
  const urls = matches(manifestFor(xml, "https://example.com/a&b"), /DefaultValue="(http[^"]+)"/g);
  expect(urls.filter((url) => !url.startsWith("https://example.com/a&amp;b/"))).toEqual([]);
  expect(() => manifestFor(xml, "http://example.com")).toThrow(/HTTPS/);
});

test("the script for formulas is under 400 kB", () => {
  expect(statSync("dist/addin/functions.js").size).toBeLessThan(400_000);
});

test("functions.json is what Microsoft's generator makes of the same signatures, with help for every argument", async () => {
  const { functions } = JSON.parse(readFileSync("dist/addin/functions.json", "utf8"));
  const stubs = functions.map(({ id, description, parameters, options }, i) => {
    const help = parameters.map((parameter) => ` * @param ${parameter.name} ${parameter.description}`);
    const list = parameters.map(
      ({ name, optional, repeating }) => `${name}${optional ? "?" : ""}: any[][]${repeating ? "[]" : ""}`,
    );
    if (options?.cancelable) list.push("invocation?: CustomFunctions.CancelableInvocation");
    return [
      "/**",
      ` * ${description}`,
      ` * @customfunction ${id}`,
      ...help,
      " */",
      `function f${i}(${list}): any[][] {}`,
    ].join("\n");
  });
  const folder = mkdtempSync(join(tmpdir(), "tramo-"));
  writeFileSync(join(folder, "stubs.ts"), stubs.join("\n"));
  const { errors, metadataJson } = await generateCustomFunctionsMetadata(join(folder, "stubs.ts")).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  expect(errors).toEqual([]);
  expect(functions).toMatchObject(JSON.parse(metadataJson).functions);
  for (const { description } of functions.flatMap((entry) => entry.parameters))
    expect(description).toMatch(/^.{10,255}$/);
});
