import { expect, test } from "vitest";
import { call } from "../../functions/index.js";
import { JOIST } from "../support/calls.js";
import { checkedSteps } from "../support/steps.js";

const text = (rows) => rows.map((row) => Object.values(row).join(" | ")).join("\n");

test("the working has its fixed columns, and records the defaults taken", async () => {
  const [header] = await call("SLIP", JOIST, 4, 1, 0, "show=steps");
  expect(header).toEqual(["symbol", "description", "formula", "substituted", "value", "unit", "reference"]);
  const rows = await checkedSteps("DEFLECTION", JOIST, 4, 1, null, "theory=timoshenko; unit=cm");
  expect(text(rows)).toContain("Default taken: left = pinned.");
  expect(text(rows)).not.toContain("Default taken: theory");
  expect(rows.at(-1).unit).toBe("cm");
});

test.each(["NBR8800", "EC4", "AISC", "AASHTO", "NBR6118", "EC2", "ACI"])(
  "%s's width adds up at every position",
  async (method) => {
    await checkedSteps("EFFECTIVEWIDTH", method, 9, 3, null, "bw=300; hf=120");
    for (const position of ["end", "inner", "support", "cantilever"]) {
      const rows = await checkedSteps(
        "EFFECTIVEWIDTH",
        method,
        9,
        3,
        null,
        `bw=300; hf=120; b0=100; span2=7; edge=0.6; position=${position}`,
      );
      expect(rows.at(-1).reference).not.toBe("");
    }
  },
);

test.each(["NBR6118:2023", "NBR6118:2014", "NBR6118:2000", "NB1:1978"])("a column by %s adds up", async (code) => {
  const rows = await checkedSteps("COLUMN.AS", 400, 150, 35, 40, 6.5, 100, 5, `code=${code}; creep=2`);
  expect(text(rows)).toMatch(/Governed by/);
  expect(text(rows).includes("unconfirmed")).toBe(!/2014|2023/.test(code));
  await checkedSteps("COLUMN.AS", 400, 200, 40, 30, 4.5, 900, 30, `code=${code}; provisions=off; units=US`);
});

test("a high-strength column adds up", async () => {
  expect(text(await checkedSteps("COLUMN.AS", 300, 300, 40, 70, 8.5, 1500, 100, "creep=1.5"))).toContain("ηc");
});
