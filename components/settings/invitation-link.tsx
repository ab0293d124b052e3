"use client";

import { ShownOnce } from "./shown-once";

export function InvitationLink({ link }: { link: string }) {
  return (
    <ShownOnce
      label="Link"
      value={new URL(link, window.location.origin).href}
      hint="Send it to them yourself. It works once, within 7 days, and is not shown again."
    />
  );
}
