import {
  createColumnHelper,
  metaHelper,
  rowSortingFeature,
  tableFeatures,
  type RowData,
  type TableOptions,
} from "@tanstack/react-table";

interface ColumnMeta {
  /** For the column's header and its cells. */
  className?: string;
}

export const features = tableFeatures({ rowSortingFeature, columnMeta: metaHelper<ColumnMeta>() });

export type Features = typeof features;
export type Columns<Row extends RowData> = TableOptions<Features, Row>["columns"];

/** An accessor column sorts by its id unless it has `enableSorting: false`; a display column never sorts. */
export function columnHelper<Row extends RowData>() {
  return createColumnHelper<Features, Row>();
}
