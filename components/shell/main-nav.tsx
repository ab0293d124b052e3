"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import { cn } from "@/components/ui/cn";

const ITEMS = [
  {
    label: "Upload",
    href: "/",
    section: /^\/(new\/|$)|^\/imports\/.+\/(file|mapping|check)$/,
    adminOnly: false,
  },
  { label: "Imports", href: "/imports", section: /^\/imports/, adminOnly: false },
  { label: "Records", href: "/records", section: /^\/records/, adminOnly: true },
  { label: "Forms", href: "/forms", section: /^\/forms/, adminOnly: true },
  { label: "Mappings", href: "/mappings", section: /^\/mappings/, adminOnly: true },
  { label: "Settings", href: "/settings", section: /^\/settings/, adminOnly: true },
];

export function MainNav({ isAdmin, className }: { isAdmin: boolean; className?: string }) {
  const pathname = usePathname();
  const current = ITEMS.find(({ section }) => section.test(pathname))?.href;
  return (
    <nav aria-label="Main" className={cn("flex overflow-x-auto", className)}>
      {ITEMS.filter((item) => isAdmin || !item.adminOnly).map(({ label, href }) => (
        <Link
          key={href}
          href={href}
          aria-current={href === current ? "page" : undefined}
          className="flex h-11 items-center border-b-2 border-transparent px-1.5 text-[13px] font-medium text-muted-foreground -outline-offset-4 transition-colors hover:text-foreground aria-[current]:border-primary aria-[current]:text-foreground sm:px-3 sm:text-sm md:h-14"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
