import type pg from "pg";
import { NotFoundError } from "../../errors";
import { getPool } from "../client";

export interface StoredFileInfo {
  id: string;
  name: string;
  size: number;
  /** Null until every byte has arrived. */
  sha256: string | null;
  ownerId: string | null;
}

export async function getFile(fileId: string): Promise<StoredFileInfo> {
  return selectFile(await getPool(), fileId);
}

export async function selectFile(
  database: pg.Pool | pg.ClientBase,
  fileId: string,
  lock: "" | "FOR SHARE" | "FOR UPDATE" = "",
): Promise<StoredFileInfo> {
  if (fileId.includes("\0")) throw fileGone();
  const { rows } = await database.query<StoredFileInfo>(
    `SELECT id, name, size::float8, sha256, owner_id AS "ownerId" FROM csv_files WHERE id = $1 ${lock}`,
    [fileId],
  );
  if (rows.length === 0) throw fileGone();
  return rows[0];
}

export function fileGone(): NotFoundError {
  return new NotFoundError("file_not_found", "This file is no longer stored. Upload it again.");
}
