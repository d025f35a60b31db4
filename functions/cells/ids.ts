import { quote } from "./cell.js";
import type { Field, Fields } from "./fields.js";
import type { Row } from "./table.js";

export type Id = string | number;

/** A name or a number, kept as it was given so that results can be looked up by it. */
export function idField(help: string, ...aliases: string[]): Field<Id> {
  return { help, aliases, read: (cell) => (typeof cell === "number" ? cell : String(cell).trim()) };
}

/** Ids ignore case, and a number is the same id as its text. */
export function idKey(id: Id): Id {
  if (typeof id === "number") return id;
  return String(Number(id)) === id.replace(/\.0+$/, "") ? Number(id) : id.toLowerCase();
}

/** The ids of a table's rows, which must all differ. */
export class Ids<C extends Fields & { id: Field<Id> }> {
  readonly all: Id[];
  private readonly indexes = new Map<Id, number>();

  constructor(
    rows: readonly Row<C>[],
    private readonly noun: string,
  ) {
    this.all = rows.map((row, index) => {
      const id = row.require("id", `every ${noun} needs one other than 0`) as Id;
      const earlier = this.indexes.get(idKey(id));
      if (earlier !== undefined)
        row.fail(
          "id",
          `the id ${quote(id)} is repeated: row ${rows[earlier].number} has it too. Give each ${noun} its own.`,
        );
      this.indexes.set(idKey(id), index);
      return id;
    });
  }

  /** The index of the row that another table's cell refers to. */
  find<D extends Fields>(row: Row<D>, key: keyof D & string): number {
    const id = row.require(key, `it must name a ${this.noun}; 0 is no id`) as Id;
    return (
      this.indexes.get(idKey(id)) ??
      row.fail(
        key,
        `there is no ${this.noun} ${quote(id)}. Check the id, and that the range of ${this.noun}s covers it.`,
      )
    );
  }
}
