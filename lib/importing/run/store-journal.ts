import type { ClientBase } from "pg";
import type { JournalDraft } from "../writers/types";

export async function storeJournal(
  client: ClientBase,
  importId: string,
  entries: JournalDraft[],
): Promise<void> {
  for (const { kind, rows, shape, images } of entries) {
    await client.query(
      "INSERT INTO csv_journal_entries (import_id, kind, rows, shape, images) VALUES ($1, $2, $3, $4, $5)",
      [importId, kind, rows, JSON.stringify(shape), images],
    );
  }
}
