import { expect, test } from "vitest";
import { CATALOGUE } from "../../functions/catalogue.js";
import { exampleArguments } from "../../functions/examples.js";
import { call } from "../../functions/index.js";
import { reference } from "./reference.js";

test("docs/functions.md is up to date (npm run docs rewrites it)", async () => {
  await expect(reference()).toMatchFileSnapshot("../../docs/functions.md");
});

const examples = CATALOGUE.flatMap((definition) =>
  definition.examples.map((example) => [definition.name, example.title, definition, example]),
);

test.each(examples)("%s, %s, gives what the reference says", async (name, _, definition, example) => {
  const result = await call(name, ...exampleArguments(definition, example));
  const { value, at } = example.expect;
  const decimals = String(value).split(".")[1]?.length ?? 0;
  expect(at ? result.at(at[0])[at[1]] : result).toBeCloseTo(value, decimals);
});
