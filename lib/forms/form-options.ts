import type { ZodType } from "zod";
import type { Strategy } from "../matching/types";
import type { ReadOptions } from "../reading/types";
import type { DateOrder, DecimalMark } from "../values/types";
import type { FieldSpec } from "./field";
import type { ModelTarget } from "./prisma-model";
import type { Form, Hooks, SaveContext, SaveResult, Transaction, WriteMode } from "./types";

export type FieldSpecs = Record<string, FieldSpec>;
export type RowFrom<Fields extends FieldSpecs> = {
  -readonly [Name in keyof Fields]: NonNullable<Fields[Name]["~value"]>["value"];
} & {};

export interface TypedForm<R> extends Form {
  /** Never set: it carries the type. */
  readonly "~row"?: R;
}

/** The type of a form's rows: `RowOf<typeof employee>`. */
export type RowOf<F extends TypedForm<unknown>> = NonNullable<F["~row"]>;

type UndoResult = "removed" | "restored" | "conflict" | void;

interface Behaviour<R, Name extends string> extends Hooks<R> {
  /** Names the form in URLs and on the command line. */
  name: string;
  /** What people see. Default: the name, in words. */
  title?: string;
  description?: string;
  /** Where files come from, such as "Gusto payroll export". A hint for matching. */
  source?: string;
  /** The business that the form serves. A hint for matching. */
  context?: string;
  /** Groups of fields of which a file must map, and a row must fill, at least one. */
  requireOneOf?: readonly (readonly Name[])[];
  /** Rules across fields: `(row) => row.refine(…, { path: ["field"], message })`, or any zod schema. */
  rules?: ZodType | ((row: ZodType<R>) => ZodType);
  /** Default: `upsert` with an identifier, else `create`. */
  mode?: WriteMode;
  /** Whether an empty cell keeps or clears a stored value. Default: `keep`. */
  emptyCells?: Form["emptyCells"];
  /** What an identifier that repeats within a file does. Default: `fail` the later row. */
  repeatedIdentifier?: Form["repeatedIdentifier"];
  /** `abort` writes nothing when a row fails. Default: `skip`. */
  onInvalid?: Form["onInvalid"];
  /** Default: decided from each column. */
  dateOrder?: DateOrder;
  /** Default: decided from each column. */
  decimal?: DecimalMark;
  /** Texts that mean empty, in all but text fields. Default: "N/A", "NULL", "-" and the like. */
  nullWords?: readonly string[];
  /** Overrules what is detected about the file. */
  read?: ReadOptions;
  /** Matches headers before the built-in strategies do. */
  strategy?: Strategy;
}

interface Saving<R, Name extends string, Tx> {
  /** The Prisma model that takes the rows. Give this or `save`. */
  into?: ModelTarget<Name>;
  /** Runs once a row, inside the batch's transaction. A throw fails that row only. */
  save?(row: R, context: SaveContext<Tx>): SaveResult | Promise<SaveResult>;
  /** Takes one saved row back, given what `save` returned as `undo`. Default: imports cannot be undone. */
  undo?(saved: unknown, context: SaveContext<Tx>): UndoResult | Promise<UndoResult>;
  /** Whether a dry run calls `save` and rolls it back. Only for a `save` that uses nothing but `tx`. Default: false. */
  rehearse?: boolean;
  /** With `save`: the fields that must not repeat within a file. */
  identifier?: readonly Name[];
}

type NameIn<Fields> = NoInfer<keyof Fields & string>;

export interface FormOptions<Fields extends FieldSpecs = FieldSpecs, Tx = Transaction>
  extends Behaviour<RowFrom<Fields>, NameIn<Fields>>, Saving<RowFrom<Fields>, NameIn<Fields>, Tx> {
  fields: Fields;
}
