import { Alert } from "@/components/ui/alert";
import type { Warning } from "@/lib/errors";

export function WarningList({ warnings }: { warnings: Warning[] }) {
  const messages = [...new Set(warnings.map(({ message }) => message))];
  if (messages.length === 0) return null;
  return (
    <Alert tone="warning">
      <ul className="space-y-1">
        {messages.map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
    </Alert>
  );
}
