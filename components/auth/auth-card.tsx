import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";

interface AuthCardProps {
  title: string;
  description?: string;
  footer?: ReactNode;
  children: ReactNode;
}

export function AuthCard({ title, description, footer, children }: AuthCardProps) {
  return (
    <>
      <Card className="w-full space-y-5 p-6 sm:p-8">
        <div>
          <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
          {description && <p className="mt-1 wrap-anywhere text-muted-foreground">{description}</p>}
        </div>
        {children}
      </Card>
      {footer && <p className="px-4 text-center text-[13px] text-balance text-muted-foreground">{footer}</p>}
    </>
  );
}
