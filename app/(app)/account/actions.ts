"use server";

import { refresh } from "next/cache";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { requireSession, requireViewer } from "@/app/_access/guards";
import { runAction, type ActionResult } from "@/app/_access/run-action";
import { setCookies } from "@/app/_access/set-cookies";
import { changePassword } from "@/lib/auth/people/change-password";
import { updateProfile } from "@/lib/auth/people/update-profile";
import { signOut } from "@/lib/auth/sessions/sign-out";

const profileSchema = z.object({ name: z.string(), email: z.string().optional() });
const passwordChangeSchema = z.object({ current: z.string().max(1000).default(""), password: z.string() });

export async function updateProfileAction(profile: unknown): Promise<ActionResult> {
  return runAction(async () => {
    await updateProfile(await requireViewer(), profileSchema.parse(profile));
    refresh();
  });
}

export async function changePasswordAction(change: unknown): Promise<ActionResult> {
  return runAction(async () => {
    const session = await requireSession();
    // Also after a refusal: the page may have been open so long that it must now ask for the current password.
    refresh();
    await changePassword(session, passwordChangeSchema.parse(change));
  });
}

export async function signOutAction(): Promise<ActionResult> {
  return runAction(async () => {
    await requireSession();
    await setCookies(await signOut(await headers()));
    redirect("/sign-in");
  });
}
