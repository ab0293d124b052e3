"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import { Tabs as Primitive } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

const LIST_CLASSES = "flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--border)]";
const TAB_CLASSES =
  "flex h-10 shrink-0 items-center gap-2 border-b-2 border-transparent px-0.5 font-medium text-muted-foreground -outline-offset-2 hover:text-foreground data-[state=active]:border-primary data-[state=active]:text-foreground";

export const Tabs = Primitive.Root;
export const TabsContent = Primitive.Content;

export function TabsList({ className, ...props }: ComponentProps<typeof Primitive.List>) {
  return <Primitive.List className={cn(LIST_CLASSES, className)} {...props} />;
}

export function TabsTrigger({ className, ...props }: ComponentProps<typeof Primitive.Trigger>) {
  return <Primitive.Trigger className={cn(TAB_CLASSES, className)} {...props} />;
}

interface LinkTabsProps {
  label: string;
  /** A tab is active when its `href` is the current path, unless it says otherwise. */
  tabs: { href: string; label: ReactNode; active?: boolean }[];
  className?: string;
}

/** Tabs that are pages of their own. */
export function LinkTabs({ label, tabs, className }: LinkTabsProps) {
  const pathname = usePathname();
  return (
    <nav aria-label={label} className={cn(LIST_CLASSES, className)}>
      {tabs.map(({ href, label, active = href === pathname }) => (
        <Link
          key={href}
          href={href}
          aria-current={active ? "page" : undefined}
          data-state={active ? "active" : undefined}
          className={TAB_CLASSES}
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
