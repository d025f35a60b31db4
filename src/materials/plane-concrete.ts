// Concrete in plane stress (Silva 2010, 5.2): isotropic at first, and once cracked or crushed, orthotropic in the principal directions of strain.
import type { Law } from "./law.js";

/** Stresses, and their symmetric tangent in εx, εy and the engineering shear strain γ. */
export class PlaneStress {
  x = 0;
  y = 0;
  xy = 0;
  /** Rows x, y and xy, from the diagonal on. */
  d11 = 0;
  d12 = 0;
  d13 = 0;
  d22 = 0;
  d23 = 0;
  d33 = 0;
}

/**
 * Each principal strain follows the uniaxial law. Poisson's effect adds the energy ν·E/(1 − ν²)·(ν·g₁²/2 + ν·g₂²/2 + g₁·g₂), where
 * g is the strain until it cracks or crushes and then levels off. So the stress has no jump, and comes from an energy.
 */
export class PlaneConcrete {
  private readonly coupling: number;
  private g = 0;
  private slope = 0;
  private bend = 0;

  /** Poisson's effect fades between once and three times `cracking` in tension, and `crushing` in compression. Both are sizes. */
  constructor(
    private readonly law: Law,
    modulus: number,
    private readonly poisson: number,
    private readonly cracking: number,
    private readonly crushing: number,
  ) {
    this.coupling = cracking > 0 ? (poisson * modulus) / (1 - poisson * poisson) : 0;
  }

  private level(strain: number): void {
    const start = strain > 0 ? this.cracking : -this.crushing;
    const past = Math.min(1, Math.max(0, (strain / start - 1) / 2));
    this.g = past === 0 ? strain : start * (1 + past * (2 - past));
    this.slope = 1 - past;
    this.bend = past > 0 && past < 1 ? -1 / (2 * start) : 0;
  }

  respond(ex: number, ey: number, gamma: number, out: PlaneStress): void {
    const { law, coupling, poisson } = this;
    const spread = Math.sqrt((ex - ey) * (ex - ey) + gamma * gamma);
    const e1 = (ex + ey + spread) / 2;
    const e2 = e1 - spread;
    let s1 = law.stress(e1);
    let s2 = law.stress(e2);
    let t11 = law.tangent(e1);
    let t22 = law.tangent(e2);
    let t12 = 0;
    if (coupling > 0) {
      this.level(e1);
      const { g, slope, bend } = this;
      this.level(e2);
      s1 += coupling * slope * (poisson * g + this.g);
      s2 += coupling * this.slope * (poisson * this.g + g);
      t11 += coupling * (poisson * slope * slope + bend * (poisson * g + this.g));
      t22 += coupling * (poisson * this.slope * this.slope + this.bend * (poisson * this.g + g));
      t12 = coupling * slope * this.slope;
    }
    // The stiffness in shear is what keeps the principal stresses turning with the strains.
    const distinct = spread > 1e-12;
    const shear = distinct ? (s1 - s2) / (2 * spread) : (t11 + t22 - 2 * t12) / 4;
    const cos2 = distinct ? (ex - ey) / spread : 1;
    const sin2 = distinct ? gamma / spread : 0;
    const cc = (1 + cos2) / 2;
    const ss = 1 - cc;
    const cs = sin2 / 2;
    out.x = cc * s1 + ss * s2;
    out.y = ss * s1 + cc * s2;
    out.xy = cs * (s1 - s2);
    const x1 = t11 * cc + t12 * ss;
    const x2 = t12 * cc + t22 * ss;
    const y1 = t11 * ss + t12 * cc;
    const y2 = t12 * ss + t22 * cc;
    const turning = shear * sin2 * sin2;
    out.d11 = cc * x1 + ss * x2 + turning;
    out.d12 = ss * x1 + cc * x2 - turning;
    out.d22 = ss * y1 + cc * y2 + turning;
    out.d13 = cs * (x1 - x2) - shear * sin2 * cos2;
    out.d23 = cs * (y1 - y2) + shear * sin2 * cos2;
    out.d33 = cs * cs * (t11 + t22 - 2 * t12) + shear * cos2 * cos2;
  }
}
