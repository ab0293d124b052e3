import { SearchX } from "lucide-react";
import { NoticePage } from "@/components/shell/notice-page";

export default function NotFound() {
  return (
    <NoticePage
      icon={SearchX}
      title="Page not found"
      description="The address may be mistyped, or the page may have been removed or be open to others only."
    />
  );
}
