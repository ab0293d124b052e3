"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { runAction, type ActionResult } from "@/app/_access/run-action";
import { setCookies } from "@/app/_access/set-cookies";
import { acceptInvitation } from "@/lib/auth/links/accept-invitation";
import { localPath } from "@/lib/auth/local-path";
import { signInWithPassword } from "@/lib/auth/sessions/sign-in-with-password";

// These two are how a stranger becomes a viewer: the password or the link is their guard.

const credentialsSchema = z.object({ email: z.string().max(1000), password: z.string().max(1000) });

export async function signInAction(credentials: unknown, next: string): Promise<ActionResult> {
  return runAction(async () => {
    await setCookies(await signInWithPassword(credentialsSchema.parse(credentials), await headers()));
    redirect(localPath(next));
  });
}

export async function acceptInvitationAction(token: string, acceptance: unknown): Promise<ActionResult> {
  return runAction(async () => {
    await setCookies(await acceptInvitation(z.string().parse(token), acceptance, await headers()));
    redirect("/");
  });
}
