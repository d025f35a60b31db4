// The further tables that add to a beam's layers: outlines, bars, and connectors that change along it.
import type { Connection, Stretch } from "../../src/beams/general.js";
import { requireOnBeam } from "../../src/beams/model.js";
import { figure } from "../../src/format.js";
import type { Connector } from "../../src/materials/connector.js";
import type { Reinforcement } from "../../src/sections/bending.js";
import { woundRings } from "../../src/sections/polygon.js";
import { outlineShape } from "../../src/sections/shapes.js";
import { at } from "../cells/cell.js";
import { connectorColumns, PUSH_TEST, readConnector } from "../cells/connectors.js";
import { numberField, without, type Field } from "../cells/fields.js";
import { readSteel, steelColumns, STRESS_STRAIN } from "../cells/laws.js";
import type { FurtherTables } from "../cells/options.js";
import { barSizeColumns, outlineColumns, readBarArea, readRings } from "../cells/outline.js";
import { shapeColumns } from "../cells/shapes.js";
import type { Row } from "../cells/table.js";

const ordinal = (help: string, ...aliases: string[]): Field<number> & { default: 1 } =>
  numberField("ratio", { help, aliases, whole: true, default: 1 });
const layer = ordinal("The layer, from 1 at the top.", "camada");

const OUTLINES = {
  name: "layer outlines",
  help: "The shape of a layer as any polygon, with a row for each vertex in order round it. It bends in the vertical plane only.",
  columns: { layer, ...outlineColumns },
  mostRows: 1000,
  refusesBlankStart: true,
};

const BARS = {
  name: "layer bars",
  help: "Reinforcement, with a row for each level of bars. It adds to the gross section.",
  columns: {
    layer,
    depth: numberField("dimension", {
      help: "From the upper face of the layer to the bars' centres.",
      aliases: ["d", "profundidade"],
      plausible: [3, 30_000],
    }),
    ...barSizeColumns,
    count: {
      ...ordinal("How many bars have that diameter or area.", "n", "number", "qty", "quantidade", "qtd"),
      mistakenLabels: ["no", "n°", "#"],
    },
    E: numberField("stress", { ...without(shapeColumns.E, "read", "default"), default: 200_000 }),
    ...steelColumns,
  },
  mostRows: 1000,
};

const position = (help: string, ...aliases: string[]): Field<number> =>
  numberField("length", { help, aliases, sign: "any", blankIsZero: true });

const CONNECTORS = {
  name: "connectors",
  help: "Connectors that change along the beam. A row with K or Fmax replaces the layer's connection from x to x2. A row with Ks or Pmax adds one connector at x, or one at each spacing up to x2; where two such runs meet, the earlier row has the connector.",
  columns: {
    interface: ordinal("The interface, from 1 at the top."),
    x: position(
      "Where the connector is, or the stretch starts.",
      "x1",
      "at",
      "from",
      "position",
      "posição",
      "início",
      "de",
    ),
    x2: position("Where the stretch ends: the right end if blank or zero.", "to", "fim", "até"),
    ...connectorColumns,
    K2: numberField("stress", {
      help: 'The slip modulus at x2, where it varies linearly. Fmax varies in proportion. To taper to nothing, enter the text "0".',
      sign: "notNegative",
      plausible: [0, 1e13],
    }),
  },
  mostRows: 2000,
};

export const layerTables = [OUTLINES, BARS, STRESS_STRAIN, PUSH_TEST];
export const beamTables = [...layerTables, CONNECTORS];

const MOST_CONNECTORS = 2000;

/** The rows for each layer or interface. */
function grouped<R extends Row<Record<K, typeof layer>>, K extends "layer" | "interface">(
  rows: R[] | undefined,
  key: K,
  count: number,
): R[][] {
  const groups: R[][] = Array.from({ length: count }, () => []);
  for (const row of rows ?? []) {
    const number = row.get(key) as number;
    if (number > count) row.fail(key, `there is no ${key} ${number}: the beam has ${count}.`);
    groups[number - 1].push(row);
  }
  return groups;
}

export function readOutlines(tables: FurtherTables, count: number): (ReturnType<typeof outlineShape> | undefined)[] {
  return grouped(tables.table(OUTLINES), "layer", count).map((rows, i) => {
    if (rows.length === 0) return undefined;
    const rings = readRings(rows);
    return at(`outline of layer ${i + 1}`, () => outlineShape(woundRings(rings)));
  });
}

export function readBars(tables: FurtherTables, layers: { depth: number }[]): Reinforcement[][] {
  return grouped(tables.table(BARS), "layer", layers.length).map((rows, i) =>
    rows.map((row) => {
      const [depth, modulus] = [row.require("depth"), row.get("E")];
      if (depth >= layers[i].depth)
        row.fail(
          "depth",
          `${figure(depth)} mm is below layer ${i + 1}, which is ${figure(layers[i].depth)} mm deep. Measure from its own upper face.`,
        );
      const yields = (["fy", "fu", "esh", "eu"] as const).some((key) => row.has(key));
      return {
        depth,
        modulus,
        area: row.get("count") * readBarArea(row),
        steel: yields ? readSteel(row, modulus) : undefined,
      };
    }),
  );
}

/** Bars that could never yield would make up an ultimate load. */
export function requireBarStrengths(tables: FurtherTables): void {
  for (const row of tables.table(BARS) ?? []) row.require("fy", "a nonlinear analysis needs it");
}

export function withConnectors(connections: Connection[], tables: FurtherTables, length: number): Connection[] {
  return grouped(tables.table(CONNECTORS), "interface", connections.length).map((rows, j) => {
    const stretches: Stretch[] = [];
    const discrete: { x: number; connector: Connector }[] = [];
    const runEnds: number[] = [];
    for (const row of rows) {
      const [from, end] = (["x", "x2"] as const).map((key) => {
        const x = (key === "x" ? row.require(key) : row.get(key)) ?? 0;
        row.at(key, () => requireOnBeam(x, length));
        return Math.min(x, length);
      });
      const { connector, single } = readConnector(row, tables);
      const spacing = row.get("spacing");
      const to = end || length;
      if (single && spacing === undefined && end)
        row.fail("spacing", "connectors from x to x2 need it. For one connector, clear x2.");
      if ((!single || spacing) && to <= from)
        row.fail("x2", `the stretch ends at ${figure(to / 1000)} m, which is not beyond its start.`);
      const far = row.get("K2");
      if (far !== undefined && (single || connector.stiffness === undefined))
        row.fail("K2", "it varies K, which this row's connection does not have.");
      if (!single) {
        if (far && !connector.stiffness)
          stretches.push({ from, to, connector: { law: "linear", stiffness: far }, startScale: 0 });
        else
          stretches.push({
            from,
            to,
            connector,
            endScale: far !== undefined && connector.stiffness ? far / connector.stiffness : 1,
          });
        continue;
      }
      const count = spacing ? Math.floor((to - from) / spacing + 1e-6) + 1 : 1;
      if (discrete.length + count > MOST_CONNECTORS)
        row.fail(
          "spacing",
          `an interface takes up to ${MOST_CONNECTORS} single connectors. Spread them, with K and Fmax.`,
        );
      for (let k = 0; k < count; k++) {
        const x = Math.min(to, from + k * (spacing ?? 0));
        if (spacing && (k === 0 || k === count - 1)) {
          if (runEnds.some((other) => Math.abs(other - x) < 1e-6 * spacing)) continue;
          runEnds.push(x);
        }
        discrete.push({ x, connector });
      }
    }
    return { ...connections[j], stretches, discrete: discrete.sort((a, b) => a.x - b.x) };
  });
}
