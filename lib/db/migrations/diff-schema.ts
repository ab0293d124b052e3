import { randomBytes } from "node:crypto";
import type pg from "pg";
import { InvalidInputError, messageOf } from "../../errors";
import { packagePath } from "../../package-path";
import { joinServer } from "../embedded/join-server";
import { readSchemaFiles } from "../schema/read-schema-files";
import { withClient } from "../with-client";
import { loadSchemaEngine } from "./load-schema-engine";
import { migrate } from "./migrate";

/** The SQL that leads from the migrations to the Prisma schema; empty when they agree. Touches no real data. */
export async function diffSchema(files = readSchemaFiles(packagePath("prisma"))): Promise<string> {
  const server = await joinServer(packagePath(".cache", "scratch-server"));
  const name = `diff_${randomBytes(6).toString("hex")}`;
  try {
    await withClient(server.url, (admin) => admin.query(`CREATE DATABASE ${name}`));
    return await withClient(server.url.replace(/postgres$/, name), (client) => diffAgainst(client, files));
  } finally {
    await withClient(server.url, (admin) => admin.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`));
    await server.leave();
  }
}

async function diffAgainst(client: pg.Client, files: ReturnType<typeof readSchemaFiles>): Promise<string> {
  await migrate(client, "public");
  try {
    const engine = await loadSchemaEngine(client, files);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: packagePath() },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : `${stdout?.trim()}\n`;
  } catch (cause) {
    throw new InvalidInputError("schema_invalid", `The Prisma schema is not valid: ${messageOf(cause)}`, {
      cause,
    });
  }
}
