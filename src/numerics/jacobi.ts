export interface Eigenpair {
  value: number;
  vector: number[];
}

/**
 * The eigenpairs of a small positive definite matrix, by Jacobi rotations.
 *
 * General libraries reduce to tridiagonal form, which finds each eigenvalue only to the precision of the largest.
 * Jacobi keeps its own digits for each one (Demmel and Veselić, 1992), so it serves matrices whose rows differ
 * in scale by many orders of magnitude.
 */
export function gradedEigenpairs(matrix: number[][]): Eigenpair[] {
  const a = matrix.map((row) => [...row]);
  const vectors = a.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
  for (let rotated = true; rotated;) {
    rotated = false;
    for (let p = 0; p < a.length; p++) {
      for (let q = p + 1; q < a.length; q++) {
        const coupling = a[p][q];
        // Measured against the smaller diagonal entry, so that the small parts of the vectors are right too.
        if (!(Math.abs(coupling) > Number.EPSILON * Math.abs(Math.min(a[p][p], a[q][q])))) continue;
        rotated = true;
        const cotangent = (a[q][q] - a[p][p]) / (2 * coupling);
        const tan = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        const cos = 1 / Math.hypot(1, tan);
        const diagonal = [a[p][p] - tan * coupling, a[q][q] + tan * coupling];
        rotate(a[p], a[q], cos, tan * cos);
        rotate(vectors[p], vectors[q], cos, tan * cos);
        [a[p][p], a[q][q]] = diagonal;
        a[p][q] = a[q][p] = 0;
        for (let k = 0; k < a.length; k++) {
          a[k][p] = a[p][k];
          a[k][q] = a[q][k];
        }
      }
    }
  }
  return vectors.map((vector, i) => ({ value: a[i][i], vector }));
}

function rotate(first: number[], second: number[], cos: number, sin: number): void {
  for (let k = 0; k < first.length; k++) {
    const kept = first[k];
    first[k] = cos * kept - sin * second[k];
    second[k] = sin * kept + cos * second[k];
  }
}
