import type { Field } from "../forms/types";

/** One field of a form, as SQL. */
export interface RecordColumn {
  field: Field;
  /** Gives the value as text. */
  text: string;
  /** Gives the value in a type that sorts as people expect. */
  sortable: string;
  nullable: boolean;
}

/** Where a form's records are, as SQL. */
export interface RecordSource {
  table: string;
  /** Picks this form's records out of the table. */
  condition: string;
  /** The columns that tell one record from another. */
  key: string[];
  columns: RecordColumn[];
}
