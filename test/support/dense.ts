/** Gauss-Jordan with scaled pivoting: the tests' own solver, so that they share none with the product. */
export function solveDense(matrix, rightSide) {
  const rows = matrix.map((row, i) => {
    const scale = Math.max(...row.map(Math.abs));
    return [...row, rightSide[i]].map((value) => value / scale);
  });
  for (let k = 0; k < rows.length; k++) {
    let best = k;
    for (let i = k; i < rows.length; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    rows.forEach((row, i) => {
      const factor = row[k] / rows[k][k];
      if (i !== k && factor !== 0) for (let j = k; j < row.length; j++) row[j] -= factor * rows[k][j];
    });
  }
  return rows.map((row, i) => row.at(-1) / row[i]);
}

/** One classical Runge-Kutta step of y′ = rate(x, y). */
export function rungeKutta(rate, x, y, step) {
  const along = (slope, share) => y.map((value, i) => value + share * step * slope[i]);
  const k1 = rate(x, y);
  const k2 = rate(x + step / 2, along(k1, 0.5));
  const k3 = rate(x + step / 2, along(k2, 0.5));
  const k4 = rate(x + step, along(k3, 1));
  return y.map((value, i) => value + (step * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])) / 6);
}

/** The point between `yes` and `no` where a condition stops holding. */
export function bisect(holds, yes, no, steps = 50) {
  for (let i = 0; i < steps; i++) {
    const middle = (yes + no) / 2;
    if (holds(middle)) yes = middle;
    else no = middle;
  }
  return yes;
}
