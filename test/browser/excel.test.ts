import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CATALOGUE } from "../../functions/catalogue.js";
import { exampleArguments } from "../../functions/examples.js";
import { call } from "../../functions/index.js";
import { site } from "./pages.js";

const open = await site("dist/addin");
const { functions } = JSON.parse(readFileSync("dist/addin/functions.json", "utf8"));
const asMatrix = (value) => (value === null || Array.isArray(value) ? value : [[value]]);

async function start(query = "") {
  const page = await open(`taskpane.html${query}`, { width: 350, height: 700 });
  await page.waitForFunction(() => window.host.ready);
  return page;
}

/** Passes arguments as Excel does by the metadata: each a matrix or null, and the repeating ones as one list. */
function calculate(page, id, given) {
  const count = functions.find((entry) => entry.id === id).parameters.length - 1;
  const parameters = [
    ...Array.from({ length: count }, (_, i) => asMatrix(given[i] ?? null)),
    given.slice(count).map(asMatrix),
  ];
  return page.evaluate(([name, values]) => window.host.calculate(name, values), [id, parameters]);
}

describe("with the pane closed", async () => {
  const page = await start("?hidden");

  test.each(functions.map(({ id }) => id))("%s answers as it does in Node, and fails with a message", async (id) => {
    const definition = CATALOGUE.find(({ name }) => name === id);
    for (const example of definition.examples) {
      const given = exampleArguments(definition, example);
      const expected = asMatrix(await call(id, ...given));
      const { value } = await calculate(page, id, given);
      expect(value).toEqual(
        expected.map((row) =>
          row.map((cell) =>
            typeof cell === "number" ? expect.closeTo(cell, 5 - Math.log10(Math.abs(cell) + 1)) : cell,
          ),
        ),
      );
    }
    expect(await calculate(page, id, [])).toEqual({ error: "#VALUE!", message: expect.stringContaining("is missing") });
  });

  test("no answer is #N/A with its message, alone or in a grid", async () => {
    const column = (Nd) => calculate(page, "COLUMN.AS", [400, 200, 40, 30, 4.5, Nd, 30]);
    expect(await column(9000)).toEqual({ error: "#N/A", message: expect.stringContaining("No allowed reinforcement") });
    const { value } = await column([[900, 9000]]);
    expect(value[0][0]).toBeNear(1140, 1e-3);
    expect(JSON.stringify(value[0][1])).toContain("No allowed reinforcement");
  });

  test("the pane's code is fetched only once it is shown", async () => {
    expect(page.requested.filter((path) => path.endsWith(".js"))).toEqual(["functions.js"]);
    await page.evaluate(() => window.host.showPane());
    await page.getByRole("heading", { name: "Layered beams" }).waitFor();
    expect(await page.evaluate(() => window.host.unknown)).toEqual([]);
  });
});

describe("with the pane open", () => {
  const insert = (page) =>
    page
      .getByRole("button", { name: /^Insert example/ })
      .first()
      .click();

  test("an example goes on a new sheet each time, with its text as text", async () => {
    const page = await start();
    for (const name of ["DEFLECTION.", "DEFLECTION (2)."]) {
      await insert(page);
      await page.getByText(`Added the sheet ${name}`).waitFor();
    }
    const { sheets, active, unknown } = await page.evaluate(() => JSON.parse(JSON.stringify(window.host)));
    expect([unknown, active, sheets[0].cells]).toEqual([[], "DEFLECTION (2)", {}]);
    const { cells } = sheets[1];
    expect(Object.values(cells).flatMap((cell) => cell.formula ?? [])).toEqual(["=TRAMO.DEFLECTION(B2:F4,B6,C6)"]);
    const block = (row, rows, column, columns) =>
      Array.from({ length: rows }, (_, i) =>
        Array.from({ length: columns }, (_, j) => cells[`${row + i},${column + j}`].value),
      );
    const { value } = await calculate(page, "DEFLECTION", [block(1, 3, 1, 5), block(5, 1, 1, 1), block(5, 1, 2, 1)]);
    expect(value[0][0]).toBeNear(7.5599, 1e-5);
  });

  test("a refusal by Excel is shown", async () => {
    const page = await start();
    await page.evaluate(() => (window.host.failNext = "Values"));
    await insert(page);
    await expect
      .poll(() => page.getByRole("status").first().textContent())
      .toContain("could not be added: The host refused");
  });

  test("the search narrows the catalogue", async () => {
    const page = await start();
    await page.getByRole("searchbox").fill("effective slab");
    expect(await page.getByRole("heading", { level: 3 }).allTextContents()).toEqual(["TRAMO.EFFECTIVEWIDTH"]);
  });
});
