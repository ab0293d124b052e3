import type { BetterAuthPlugin } from "better-auth";
import { APIError, createAuthEndpoint } from "better-auth/api";
import { setSessionCookie } from "better-auth/cookies";
import { z } from "zod";

/** Lets the server sign in someone who has shown a one-time link. It has no address of its own. */
export function openSessionPlugin() {
  const openSession = createAuthEndpoint.serverOnly(
    { method: "POST", body: z.object({ userId: z.string() }) },
    async (context) => {
      const store = context.context.internalAdapter;
      const user = await store.findUserById(context.body.userId);
      if (!user) throw new APIError("UNAUTHORIZED");
      await setSessionCookie(context, { session: await store.createSession(user.id), user });
    },
  );
  return { id: "open-session", endpoints: { openSession } } satisfies BetterAuthPlugin;
}
