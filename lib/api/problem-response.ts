import { STATUS_CODES } from "node:http";
import { z } from "zod";
import { describeFailure } from "./describe-failure";

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("The cause and the next step, for people."),
    code: z.string().describe("Stable, for programs."),
    issues: z.array(z.object({ path: z.string(), message: z.string() })).optional(),
  })
  .meta({ id: "Problem" });

/** An error as RFC 9457 problem details. */
export function problemResponse(error: unknown): Response {
  const { status, code, message, issues } = describeFailure(error);
  const problem = {
    type: "about:blank",
    title: STATUS_CODES[status] ?? "",
    status,
    detail: message,
    code,
    issues,
  };
  const headers = new Headers({ "content-type": "application/problem+json" });
  if (status === 401) headers.set("www-authenticate", "Bearer");
  if (status === 429) headers.set("retry-after", "10");
  return Response.json(problem satisfies z.infer<typeof problemSchema>, { status, headers });
}
