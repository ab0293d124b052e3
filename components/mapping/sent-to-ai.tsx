import { Badge } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import { plural } from "@/components/ui/format";
import type { SentRequest } from "@/lib/matching/types";

export function SentToAi({ requests }: { requests: SentRequest[] }) {
  const summary = (
    <>
      What was sent to the AI service
      <Badge>{requests.length === 0 ? "Nothing" : plural(requests.length, "request")}</Badge>
    </>
  );
  return (
    <Disclosure summary={summary}>
      <p className="text-muted-foreground">
        {requests.length === 0
          ? "The columns were matched on this server. Nothing left it."
          : "Only headers and the form's own descriptions are sent, never your rows. This is every word."}
      </p>
      {requests.map(({ kind, provider, model, texts }, index) => {
        const title = `${kind === "llm" ? "Prompt" : "Texts to embed"} for ${model} (${provider})`;
        return (
          <section key={index} className="mt-4 space-y-1.5">
            <h3 className="font-medium wrap-anywhere">{title}</h3>
            <pre
              tabIndex={0}
              className="max-h-72 overflow-y-auto rounded-lg bg-muted p-3 font-mono text-xs wrap-anywhere whitespace-pre-wrap"
            >
              {texts.join(kind === "llm" ? "\n\n" : "\n")}
            </pre>
          </section>
        );
      })}
    </Disclosure>
  );
}
