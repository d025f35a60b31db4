// The displacements inside an element, as rows over its freedoms: those of its left node, its own, then those of its right node.
import { combine, type Row } from "../../fem/rows.js";
import type { GeneralBeam } from "../general.js";
import type { ElementKind } from "./family.js";

/** Coefficients in t, which runs from 0 to 1 along the element. */
type Polynomial = readonly number[];

const ENDS: Polynomial[][] = [[[1, -1]], [[0, 1]]];
/** At each end, the shape for the deflection and then the one for the slope. */
const HERMITE: Polynomial[][] = [
  [
    [1, 0, -3, 2],
    [0, 1, -2, 1],
  ],
  [
    [0, 0, 3, -2],
    [0, 0, -1, 1],
  ],
];

/** `first`, and its products with powers of (2t − 1), up to a degree. */
function bubbles(first: Polynomial, degree: number): Polynomial[] {
  if (first.length - 1 > degree) return [];
  return [
    first,
    ...bubbles(
      [...first, 0].map((c, i) => 2 * (first[i - 1] ?? 0) - c),
      degree,
    ),
  ];
}

function derivative(polynomial: Polynomial, order: number, t: number): number {
  let total = 0;
  for (let power = polynomial.length - 1; power >= order; power--)
    total = total * t + polynomial[power] * (order === 0 ? 1 : order === 1 ? power : power * (power - 1));
  return total;
}

interface Field {
  /** Its first freedom among a node's, and among the element's own. */
  atNode: number;
  within: number;
  ends: Polynomial[][];
  inner: Polynomial[];
}

export class Fields {
  /** Freedoms at a node, and inside an element. */
  readonly perNode: number;
  readonly inside: number;
  readonly axial: Field[];
  /** By layer. Layers that stay together share one, as do layers that turn together. */
  readonly deflections: Field[];
  private readonly rotations?: Field[];
  /** The height of each layer's centroid above its lower face, and the depth below its upper one. */
  private readonly arms: { above: number; below: number }[];

  constructor({ layers, connections, theory }: GeneralBeam, kind: ElementKind) {
    let [atNode, within] = [0, 0];
    const field = (degree: number, smooth: boolean = false): Field => {
      const ends = smooth ? HERMITE : ENDS;
      const made = { atNode, within, ends, inner: bubbles(smooth ? [0, 0, 1, -2, 1] : [0, 1, -1], degree) };
      atNode += ends[0].length;
      within += made.inner.length;
      return made;
    };
    const shared = (own: (layer: number) => boolean, make: () => Field): Field[] => {
      let current: Field;
      return layers.map((_, i) => (i === 0 || own(i) ? (current = make()) : current));
    };
    const { rotation } = kind;
    this.axial = layers.map(() => field(kind.axial));
    this.deflections = shared(
      (i) => connections[i - 1].uplift !== undefined,
      () => field(kind.deflection, rotation === undefined),
    );
    if (rotation !== undefined)
      this.rotations = shared(
        () => theory === "layerwise",
        () => field(rotation),
      );
    [this.perNode, this.inside] = [atNode, within];
    this.arms = layers.map(({ depth, top, gap = 0 }) => ({ above: top, below: depth - top + gap }));
  }

  /** The place of a layer's rotation among a node's freedoms. */
  rotationAtNode(layer: number): number {
    return this.rotations?.[layer].atNode ?? this.deflections[layer].atNode + 1;
  }

  /** The derivative of this order in x, at t in an element of length h. */
  private row({ atNode, within, ends, inner }: Field, t: number, h: number, order: number): Row {
    const row: Row = { at: [], by: [] };
    const scale = order === 0 ? 1 : order === 1 ? 1 / h : 1 / (h * h);
    for (let end = 0; end < 2; end++) {
      for (let k = 0; k < ends[end].length; k++) {
        row.at.push(end * (this.perNode + this.inside) + atNode + k);
        row.by.push(derivative(ends[end][k], order, t) * scale * (k === 1 ? h : 1));
      }
    }
    for (let k = 0; k < inner.length; k++) {
      row.at.push(this.perNode + within + k);
      row.by.push(derivative(inner[k], order, t) * scale);
    }
    return row;
  }

  deflection(layer: number, t: number, h: number, order: number = 0): Row {
    return this.row(this.deflections[layer], t, h, order);
  }

  rotation(layer: number, t: number, h: number, order: number = 0): Row {
    return this.rotations ? this.row(this.rotations[layer], t, h, order) : this.deflection(layer, t, h, order + 1);
  }

  strain(layer: number, t: number, h: number): Row {
    return this.row(this.axial[layer], t, h, 1);
  }

  curvature(layer: number, t: number, h: number): Row {
    return combine([-1, this.rotation(layer, t, h, 1)]);
  }

  shear(layer: number, t: number, h: number): Row {
    return combine([1, this.deflection(layer, t, h, 1)], [-1, this.rotation(layer, t, h)]);
  }

  /** Lower face minus upper face. */
  slip(upper: number, t: number, h: number, order: number = 0): Row {
    return combine(
      [1, this.row(this.axial[upper + 1], t, h, order)],
      [-1, this.row(this.axial[upper], t, h, order)],
      [this.arms[upper].below, this.rotation(upper, t, h, order)],
      [this.arms[upper + 1].above, this.rotation(upper + 1, t, h, order)],
    );
  }

  separation(upper: number, t: number, h: number): Row {
    return combine([1, this.deflection(upper + 1, t, h)], [-1, this.deflection(upper, t, h)]);
  }
}
