import { getPrisma } from "../../db/client";
import type { Form } from "../../forms/types";
import type { Layout } from "../../reading/types";
import type { Plan } from "../plan";
import type { Actor } from "../types";
import { signatureOf } from "./column-keys";

interface Confirmation {
  form: Form;
  layout: Pick<Layout, "headers">;
  plan: Plan;
  actor: Actor;
}

/** Stores a mapping that a person confirmed. It replaces the earlier one for the same headers. */
export async function rememberMapping({ form, layout, plan, actor }: Confirmation): Promise<void> {
  const prisma = await getPrisma();
  const key = { formName: form.name, signature: signatureOf(layout.headers) };
  const decision = {
    headers: layout.headers,
    plan,
    fieldNames: form.fields.map(({ name }) => name),
    actorName: actor.name,
    confirmedAt: new Date(),
  };
  await prisma.rememberedMapping.upsert({
    where: { formName_signature: key },
    create: { ...key, ...decision },
    update: { ...decision, confirmations: { increment: 1 } },
  });
}
