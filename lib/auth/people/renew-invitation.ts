import { InvalidInputError } from "../../errors";
import type { Actor } from "../../importing/types";
import { logger } from "../../logger";
import { issueLink } from "../links/issue-link";
import { getPerson } from "./get-person";

/** For a lost invitation or a forgotten password. Gives the new link's path. */
export async function renewInvitation(id: string, actor: Actor): Promise<string> {
  const person = await getPerson(id);
  if (!person.email) {
    throw new InvalidInputError(
      "email_missing",
      `${person.name} has no email yet. Use the sign-in-link command.`,
    );
  }
  logger.info("people.link_renewed", { userId: id, by: actor.id });
  return issueLink(id, "invitation", actor.id);
}
