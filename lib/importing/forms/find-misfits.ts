import type pg from "pg";

const BATCH_SIZE = 10_000;

/** Counts the stored records whose value in a field does not fit. A record without a value is given as "". */
export async function findMisfits(
  client: pg.ClientBase,
  formName: string,
  fieldName: string,
  fits: (text: string) => boolean,
): Promise<{ count: number; example: string }> {
  const misfits = { count: 0, example: "" };
  await client.query(
    `DECLARE stored_values NO SCROLL CURSOR FOR
     SELECT coalesce(data ->> $2, '') AS text FROM csv_form_records WHERE form_name = $1`,
    [formName, fieldName],
  );
  for (let full = true; full;) {
    const { rows } = await client.query<{ text: string }>(`FETCH ${BATCH_SIZE} FROM stored_values`);
    for (const { text } of rows) {
      if (fits(text)) continue;
      misfits.count++;
      misfits.example ||= text.slice(0, 60);
    }
    full = rows.length === BATCH_SIZE;
  }
  await client.query("CLOSE stored_values");
  return misfits;
}
