/**
 * The last header of a records export. It tells an import that the cells carry the formula guard and
 * that a point is the decimal mark, neither of which may be assumed of anyone else's file.
 */
export const EXPORT_MARK = "_exported";
