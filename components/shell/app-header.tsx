import { UserRound } from "lucide-react";
import Link from "next/link";
import { Logo } from "./logo";
import { MainNav } from "./main-nav";

export function AppHeader({ name, isAdmin }: { name: string; isAdmin: boolean }) {
  return (
    <header className="border-b bg-card">
      <div className="mx-auto grid max-w-7xl grid-cols-[auto_minmax(0,1fr)] items-center gap-x-6 px-4 sm:px-6 md:grid-cols-[auto_auto_minmax(0,1fr)]">
        <Link href="/" className="my-3 flex rounded-md">
          <Logo />
        </Link>
        <MainNav isAdmin={isAdmin} className="max-md:order-last max-md:col-span-2 max-md:-mx-1.5" />
        <Link
          href="/account"
          aria-label={`Account of ${name}`}
          className="flex max-w-full items-center gap-2 justify-self-end rounded-full text-muted-foreground hover:text-foreground"
        >
          <span className="truncate font-medium">{name}</span>
          <span className="grid size-8 shrink-0 place-items-center rounded-full border bg-muted">
            <UserRound className="size-4" aria-hidden />
          </span>
        </Link>
      </div>
    </header>
  );
}
