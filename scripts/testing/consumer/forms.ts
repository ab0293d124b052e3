import { defineForm, field, prismaModel, type SaveContext } from "smart-csv-import";
import type { PrismaClient } from "./generated/client.js";

const fields = {
  code: field.text("The part's code", { required: true }),
  title: field.text("What the part is called", { required: true }),
};

export const part = defineForm({
  name: "part",
  fields,
  into: prismaModel("Product", { identifier: ["code"] }),
});

export const loudPart = defineForm({
  name: "loud_part",
  fields,
  async save(row, { tx }: SaveContext<PrismaClient>) {
    await tx.product.create({ data: { code: row.code, title: row.title.toUpperCase() } });
  },
});
