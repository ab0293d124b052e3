"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { requireAdmin } from "@/app/_access/guards";
import { runAction, type ActionResult } from "@/app/_access/run-action";
import { getAccessSettings } from "@/lib/auth/access-settings";
import { changeRole, removePerson } from "@/lib/auth/people/change-access";
import { invitePerson } from "@/lib/auth/people/invite-person";
import { renewInvitation } from "@/lib/auth/people/renew-invitation";
import { idSchema, roleSchema } from "@/lib/auth/schemas";

/** Gives the link, as a bare path where no public address is set. */
export async function invitePersonAction(invitation: unknown): Promise<ActionResult<string>> {
  return runAction(async () => {
    const viewer = await requireAdmin();
    const { path } = await invitePerson(invitation, viewer);
    refresh();
    return (getAccessSettings().publicUrl ?? "") + path;
  });
}

export async function renewInvitationAction(id: string): Promise<ActionResult<string>> {
  return runAction(async () => {
    const viewer = await requireAdmin();
    return (getAccessSettings().publicUrl ?? "") + (await renewInvitation(idSchema.parse(id), viewer));
  });
}

export async function changeRoleAction(id: string, role: string): Promise<ActionResult> {
  return runAction(async () => {
    const viewer = await requireAdmin();
    await changeRole(idSchema.parse(id), roleSchema.parse(role), viewer);
    if (id === viewer.id) redirect("/");
    refresh();
  });
}

export async function removePersonAction(id: string): Promise<ActionResult> {
  return runAction(async () => {
    const viewer = await requireAdmin();
    await removePerson(idSchema.parse(id), viewer);
    refresh();
  });
}
