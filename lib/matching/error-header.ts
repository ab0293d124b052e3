/** The column that a download of failed rows adds. It quotes cells, and is never imported. */
export const ERROR_HEADER = "_error";
