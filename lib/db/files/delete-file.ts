import { getPool } from "../client";

export async function deleteFile(fileId: string): Promise<void> {
  await (await getPool()).query("DELETE FROM csv_files WHERE id = $1", [fileId]);
}
