import { Button } from "@/components/ui/button";

interface SingleSignOnButtonProps {
  name: string;
  /** The sign-on must begin on the host that the provider returns to, or its cookie is lost. */
  origin?: string;
  next: string;
}

export function SingleSignOnButton({ name, origin = "", next }: SingleSignOnButtonProps) {
  return (
    <>
      <Button asChild className="w-full">
        <a href={`${origin}/api/auth/oidc?${new URLSearchParams({ next })}`}>Continue with {name}</a>
      </Button>
      <p className="flex items-center gap-3 text-xs text-muted-foreground before:flex-1 before:border-t after:flex-1 after:border-t">
        or use a password
      </p>
    </>
  );
}
