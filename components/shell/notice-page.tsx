import type { LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

interface NoticePageProps {
  icon: LucideIcon;
  title: string;
  description: string;
  action?: ReactNode;
}

export function NoticePage({ action, ...notice }: NoticePageProps) {
  return (
    <>
      <h1 className="sr-only">{notice.title}</h1>
      <EmptyState
        {...notice}
        className="py-28"
        action={
          <>
            {action}
            <Button asChild>
              <Link href="/">Go to the start page</Link>
            </Button>
          </>
        }
      />
    </>
  );
}
