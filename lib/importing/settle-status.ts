import type { ClientBase } from "pg";

/** Lets an ended import's status follow its count of failed rows. */
export async function settleStatus(client: ClientBase, importId: string): Promise<void> {
  await client.query(
    `UPDATE csv_imports SET status = (CASE WHEN failed > 0 THEN 'partial_failure' ELSE 'completed' END)::csv_import_status
     WHERE id = $1 AND status IN ('completed', 'partial_failure')`,
    [importId],
  );
}
