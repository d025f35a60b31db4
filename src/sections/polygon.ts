export type Point = readonly [x: number, y: number];

/** A closed boundary: anticlockwise around material, clockwise around a hole. */
export type Ring = readonly Point[];

export interface AreaProperties {
  area: number;
  centroid: Point;
  /** ∫y² dA and ∫x² dA about the centroid. */
  inertiaX: number;
  inertiaY: number;
}

export function rectangle(width: number, height: number): Ring {
  const [x, y] = [width / 2, height / 2];
  return [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ];
}

export function areaProperties(rings: readonly Ring[]): AreaProperties {
  let [area, firstX, firstY, secondX, secondY] = [0, 0, 0, 0, 0];
  for (const ring of rings) {
    ring.forEach(([x1, y1], i) => {
      const [x2, y2] = ring[(i + 1) % ring.length];
      const cross = x1 * y2 - x2 * y1;
      area += cross / 2;
      firstX += (cross * (x1 + x2)) / 6;
      firstY += (cross * (y1 + y2)) / 6;
      secondX += (cross * (x1 * x1 + x1 * x2 + x2 * x2)) / 12;
      secondY += (cross * (y1 * y1 + y1 * y2 + y2 * y2)) / 12;
    });
  }
  return {
    area,
    centroid: [firstX / area, firstY / area],
    inertiaX: secondY - firstY ** 2 / area,
    inertiaY: secondX - firstX ** 2 / area,
  };
}

/** The least and greatest coordinate of some points along the unit vector (x, y). */
export function extent(points: readonly Point[], x: number, y: number): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (const point of points) {
    const along = point[0] * x + point[1] * y;
    least = Math.min(least, along);
    greatest = Math.max(greatest, along);
  }
  return [least, greatest];
}
