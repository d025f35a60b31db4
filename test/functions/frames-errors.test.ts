import { expect, test } from "vitest";
import { call } from "../../functions/index.js";
import { building } from "../support/building.js";
import { refusal } from "../support/calls.js";
import { bar, frame, STEEL, tablesOf } from "../support/frames.js";

const BEAM = bar(6, ["pinned", "roller"], [{ member: 1, qy: -10 }]);
const [FIRST, SECOND] = BEAM.nodes;
const loaded = (...loads) => ({ loads });
const SKEW = [
  { ...FIRST, z: 0 },
  { id: 2, x: 4, y: 1, z: 3, support: "pinned" },
];

test.each([
  [{ nodes: [FIRST, { ...SECOND, support: "" }] }, /^#N\/A.*mechanism.*node 2 in uy/],
  [{ nodes: [{ ...FIRST, support: "uy" }, SECOND] }, /^#N\/A.*mechanism.*node 1 in ux/],
  [{ nodes: SKEW, loads: [{ node: 2, Mx: 1 }] }, /^#N\/A.*mechanism: a moment turns node \d in r/],
  [{ members: [{ from: 1, to: 2, release: "end" }], loads: [{ node: 2, Mz: 1 }] }, /^#N\/A.*node 2 in rz/],
  [{ members: [{ from: 1, to: 3 }] }, /^#VALUE! members, row 2, column to: there is no node 3/],
  [{ members: [{ from: 0, to: 2 }] }, /column from: .*0 is no id/],
  [{ members: [{ from: 1, to: 2, section: "t" }] }, /there is no section "t"/],
  [{ nodes: [FIRST, { ...SECOND, id: "1" }] }, /nodes, row 3, column id: the id "1" is repeated: row 2/],
  [{ members: [{ from: 1, to: 1 }] }, /Member 1 has zero length/],
  [{ nodes: [FIRST, SECOND, { id: 7, x: 3, y: 3 }] }, /Node 7 is unconnected/],
  [{ nodes: [FIRST, SECOND, { id: 7, x: 6.00001 }] }, /Nodes 2 and 7 are coincident/],
  [{ nodes: [FIRST, { ...SECOND, x: 6000 }] }, /6000 m long.*\[mm\]/],
  [{ nodes: [FIRST, { ...SECOND, support: "uy ry2" }] }, /column support: "uy ry2" is not known/],
  [{ nodes: [FIRST, { ...SECOND, ky: 100 }] }, /spring in uy/],
  [{ members: [{ from: 1, to: 2, roll: 30 }] }, /multiple of 90/],
  [{ members: [{ from: 1, to: 2, release: "end", kz2: 100 }] }, /cannot also be semi-rigid/],
  [{ nodes: SKEW, sections: [{ ...STEEL, J: "" }] }, /section s has no J, which member 1 needs/],
  [{ members: [{ from: 1, to: 2, "Release start": true }] }, /"Release start" is not known, but it reads like release/],
  [{ nodes: [FIRST, { ...SECOND, fixity: "fixed" }] }, /"fixity" is not known, but it reads like support/],
  [{ nodes: [FIRST, { ...SECOND, kz: 100 }] }, /spring in uz/],
  [{ members: [{ from: 1, to: 2, ky1: 100 }] }, /semi-rigid joint about local y/],
  [loaded({ member: 1, qy: 1, axes: "local" }), /column axes: "local" is not known/],
  [loaded({ member: 1, qy: 1, type: "projected" }), /"projected" is not available/],
  [
    loaded({ "caso de carga": "G", node: 2, Fx: 1 }, { "caso de carga": "Q", node: 2, Fx: 1 }),
    /option case is missing/,
  ],
  [loaded({ node: 2, Fz: 1 }), /loads, row 2: a plane frame takes no load in uz/],
  [loaded({ node: 2, dx: 1 }), /node 2 cannot settle in ux/],
  [loaded({ member: 1, Fy: 1, at: 7 }), /7 m is off member 1/],
  [loaded({ member: 1, Fy: 1 }), /column at: the column is missing/],
  [loaded({ Fy: 1, node: 0 }), /names no node and no member/],
  [loaded({ node: 1, qy: 1 }), /column qy: this is a load on a member/],
  [loaded({ member: 1, qy: 1, qy2: 0 }), /uniform load or a triangle/],
  [loaded({ "self weight": 1 }), /weight per volume of section s/],
  [loaded({ case: "D", node: 2, Fx: 1 }, { node: 2, Fx: 1 }), /row 3, column case/],
  [loaded({ case: "D", node: 2, Fx: 1 }, { case: "L", node: 2, Fx: 1 }), /option case is missing. Name one of D, L/],
])("a modelling slip is named (%#)", async (changes, message) => {
  expect(await refusal("FRAME", "forces", ...tablesOf({ ...BEAM, ...changes }))).toMatch(message);
});

test("the twist of a skew beam between pins is held, and changes nothing", async () => {
  const [{ Mz, T }] = await frame("forces", { ...BEAM, nodes: SKEW });
  expect([Mz, T]).toEqual([expect.closeTo((10 * 5 * Math.sqrt(26)) / 8, 8), 0]);
});

test("a load past buckling names the factor and the member, even with the member's ends held", async () => {
  const strut = bar(6, ["fixed", "uy rz"], [{ case: "crush", node: 2, Fx: -10_000 }]);
  expect(await refusal("FRAME", "forces", ...tablesOf(strut), "analysis=second-order")).toMatch(
    /^#N\/A Case crush: .*past buckling.*0\.8773 times.*member 1/,
  );
  expect(await refusal("FRAME", "buckling", ...tablesOf(BEAM))).toMatch(/^#N\/A No member is in compression/);
  expect(await refusal("FRAME", "yield", ...tablesOf(BEAM))).toMatch(/^#VALUE!.*no fy/);
});

test("a concentrated load inside a member that acts as a cable is refused", async () => {
  const cable = bar(
    6,
    ["pinned", "roller"],
    [
      { node: 2, Fx: 100 },
      { member: 1, Fy: -1, at: 2 },
    ],
    {},
    { Iz: 5000 },
  );
  expect(await refusal("FRAME", "forces", ...tablesOf(cable), "analysis=second-order")).toMatch(
    /^#N\/A Member 1 .*Put a node/,
  );
});

test("a large frame that can turn about one line of supports is a mechanism", async () => {
  const [nodes, ...rest] = building(4, 12);
  const hinged = nodes.map((row, i) => (i === 0 || row[4] === "" ? row : row.with(4, row[1] === 0 ? "pinned" : "")));
  expect(await refusal("FRAME", "displacements", hinged, ...rest)).toMatch(/^#N\/A.*mechanism/);
});

test("a flexible frame with very stiff parts is not taken for a mechanism", async () => {
  const count = 200;
  const nodes = Array.from({ length: count + 1 }, (_, i) => ({
    id: i + 1,
    x: (6 * i) / count,
    y: 0,
    support: i === 0 ? "fixed" : "",
  }));
  const members = nodes.slice(1).map(({ id }) => ({ from: id - 1, to: id }));
  expect((await frame("displacements", { nodes, members, loads: [{ node: count + 1, Fy: -1 }] })).at(-1).uy).toBeNear(
    -9,
    1e-6,
  );
  const arm = {
    nodes: [nodes[0], { id: 2, x: 3 }, { id: 3, x: 6 }],
    members: [members[0], { ...members[1], fEI: 1e6, fEA: 1e6 }],
    loads: [{ node: 3, Fy: -1 }],
  };
  expect((await frame("displacements", arm)).at(-1).uy).toBeNear(-7.875, 1e-6);
});

test("tables in Portuguese, with units and blanks as zeros, read alike", async () => {
  const nodes = [
    ["Nó", "x [cm]", "y", "Apoio"],
    ["A", 0, 0, "rotulado"],
    ["B", 600, 0, "móvel"],
    [0, 0, 0, 0],
  ];
  const members = [
    ["Barra", "de", "para", "Seção", "rótula"],
    ["V1", "a", "b", "s", 0],
  ];
  const [, , sections] = tablesOf(BEAM);
  const [, row] = await call("FRAME", "esforços", nodes, members, sections, [
    ["barra", "nó", "qy [tf/m]"],
    ["v1", 0, "-1,0"],
  ]);
  expect([row[0], row[6]]).toEqual(["V1", expect.closeTo(4.5 * 9.80665, 8)]);
});

test("a section with far less area than its outline does not borrow the outline's plastic modulus", async () => {
  const sections = [{ id: "s", E: 200_000, b: 150, h: 300, A: 5380, Iz: 83.56e6, fy: 355 }];
  expect(await refusal("FRAME", "yield", ...tablesOf({ ...BEAM, sections }))).toMatch(/has no Zz/);
});
