import { defineConfig } from "smart-csv-import";
import { loudPart, part } from "./forms.js";
import { PrismaClient } from "./generated/client.js";

export default defineConfig({
  forms: [part, loudPart],
  prismaSchema: "schema.prisma",
  prismaClient: PrismaClient,
});
