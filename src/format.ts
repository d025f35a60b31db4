/** A number for a message or a line of working. It is the same in every locale. */
export function figure(value: number, digits: number = 5): string {
  return String(Number(value.toPrecision(digits)));
}
