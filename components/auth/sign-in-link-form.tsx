"use client";

import { useEffect, useRef } from "react";
import { Button } from "@/components/ui/button";

/** Only this POST spends the link, so a chat's preview of it does no harm. */
export function SignInLinkForm({ token }: { token: string }) {
  const form = useRef<HTMLFormElement>(null);
  const sent = useRef(false);
  useEffect(() => form.current?.requestSubmit(), []);
  return (
    <form
      ref={form}
      method="post"
      action="/api/auth/link"
      onSubmit={(event) => {
        // A second request would find the link spent, and drop the first one's cookie.
        if (sent.current) event.preventDefault();
        sent.current = true;
      }}
    >
      <input type="hidden" name="token" value={token} />
      <Button type="submit" variant="primary" className="w-full">
        Continue
      </Button>
    </form>
  );
}
