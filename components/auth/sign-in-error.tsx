import { Alert } from "@/components/ui/alert";

const MESSAGES = new Map([
  ["link_spent", "That link has been used or has expired. Sign in here, or get a new link."],
  ["provider_unavailable", "Single sign-on cannot be reached. Try again shortly, or use a password."],
  ["signup_disabled", "Nobody has invited that email yet. Ask an admin to invite you."],
  [
    "account_not_linked",
    "Your provider has not verified your email, so it cannot sign you in. Tell an admin.",
  ],
  ["access_denied", "Your provider did not allow the sign-in. Try again, or ask an admin."],
]);

/** The code comes from the address bar, so it only ever picks one of our own messages. */
export function SignInError({ code }: { code: string }) {
  return (
    <Alert tone="danger">
      {MESSAGES.get(code) ?? "Single sign-on did not finish. Try again, or tell an admin."}
    </Alert>
  );
}
