import { LoaderCircle } from "lucide-react";
import { cn } from "./cn";

export function Spinner({ className }: { className?: string }) {
  return <LoaderCircle className={cn("size-4 shrink-0 animate-spin", className)} aria-hidden />;
}
