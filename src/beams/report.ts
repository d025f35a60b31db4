import type { Working } from "../working.js";
import type { BeamSolution } from "./exact.js";
import { extremeDeflection } from "./extremes.js";
import { reactions } from "./results.js";

const SOURCE = "Silva (2010) 4.2";

/** Records the quantities that the exact solution was built from. */
export function recordSolution(solution: BeamSolution, working: Working): void {
  const { beam, section, modes } = solution;
  const overLayers = (term: (n: number) => string): string => beam.layers.map((_, i) => term(i + 1)).join(" + ");
  beam.spans.forEach((span, i) => working.state(`L${i + 1}`, `Span ${i + 1}`, span, "length"));
  beam.loads.forEach((load, i) => {
    const n = i + 1;
    if (load.type === "distributed") {
      working.state(
        `q${n}`,
        `Load ${n}, from x = ${load.from / 1000} m to ${load.to / 1000} m`,
        load.start,
        "lineLoad",
      );
      if (load.end !== load.start) working.state(`q${n},end`, `Load ${n} at its right end`, load.end, "lineLoad");
    } else if (load.type === "point")
      working.state(`P${n}`, `Load ${n}, at x = ${load.at / 1000} m`, load.value, "force");
    else working.state(`M${n}`, `Load ${n}, clockwise at x = ${load.at / 1000} m`, load.value, "moment");
  });
  beam.layers.forEach((layer, i) => {
    const n = i + 1;
    working.state(`E${n}`, `Modulus of layer ${n}`, layer.modulus, "stress");
    working.state(`A${n}`, `Area of layer ${n}`, layer.area, "area");
    working.state(`I${n}`, `Second moment of layer ${n}`, layer.inertia, "inertia");
    if (beam.theory === "euler") return;
    working.state(`G${n}`, `Shear modulus of layer ${n}`, layer.shearModulus, "stress");
    working.state(`Av${n}`, `Shear area of layer ${n}`, layer.shearArea, "area");
  });
  beam.slipModuli.forEach((modulus, j) => {
    working.state(`K${j + 1}`, `Slip modulus of interface ${j + 1}`, modulus, "stress");
    working.state(
      `d${j + 1}`,
      `Distance between the centroids of layers ${j + 1} and ${j + 2}`,
      section.leverArms[j],
      "dimension",
    );
  });

  const single = modes.length === 1;
  working.step(
    "EI0",
    "Stiffness with no interaction",
    overLayers((n) => `E${n} · I${n}`),
    section.separateStiffness,
    "flexuralStiffness",
    SOURCE,
  );
  if (modes.length > 0) {
    const formula = single ? "EI0 + d1² / (1 / (E1 · A1) + 1 / (E2 · A2))" : "";
    working.step(
      "EIfull",
      "Stiffness with full interaction",
      formula,
      section.fullStiffness,
      "flexuralStiffness",
      SOURCE,
    );
  }
  if (beam.theory === "timoshenko") {
    working.step(
      "GA",
      "Shear stiffness",
      overLayers((n) => `G${n} · Av${n}`),
      section.shearStiffness,
      "force",
      SOURCE,
    );
  }
  modes.forEach(({ decay }, k) => {
    const formula = single ? "√(K1 · (1 / (E1 · A1) + 1 / (E2 · A2) + d1² / EI0))" : "";
    working.step(
      `α${k + 1}`,
      `Decay rate of slip mode ${k + 1}`,
      formula,
      decay < 1e-18 ? 0 : decay,
      "curvature",
      SOURCE,
    );
  });
  working.note("The slip equations are solved in closed form between loads and supports, with no mesh.", SOURCE);
  reactions(solution).forEach(({ force }, i) =>
    working.state(`R${i + 1}`, `Reaction at support ${i + 1}, upwards`, force, "force"),
  );
  recordWarnings(solution, working);
}

export function recordWarnings(solution: BeamSolution, working: Working): void {
  const { beam } = solution;
  beam.slipModuli.forEach((modulus, j) => {
    if (modulus === 0) working.warn(`Interface ${j + 1} has no K, so its layers are not connected.`);
  });
  reactions(solution).forEach(({ force }, i, all) => {
    const largest = Math.max(...all.map((reaction) => Math.abs(reaction.force)));
    if (force < -1e-9 * largest) working.warn(`Support ${i + 1} pulls the beam down: it must be anchored.`);
  });
  if (Math.abs(extremeDeflection(solution).value) > Math.max(...beam.spans) / 50) {
    working.warn(
      "The deflection is over 1/50 of the longest span. The analysis assumes small displacements and elastic materials.",
    );
  }
}
