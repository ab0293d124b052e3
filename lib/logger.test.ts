import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ConfigurationError, InvalidInputError } from "./errors";
import { logger } from "./logger";

function logged(fields, level = "error") {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  logger[level]("something.happened", fields);
  const text = write.mock.calls.map(([line]) => line).join("");
  write.mockRestore();
  return text;
}

beforeEach(() => vi.stubEnv("SMART_CSV_LOG_LEVEL", "info"));
afterEach(() => vi.unstubAllEnvs());

test("an event is one line of JSON", () => {
  const line = logged({ rows: 5n, name: "a\nb" });
  expect(line.split("\n")).toHaveLength(2);
  expect(JSON.parse(line)).toMatchObject({
    level: "error",
    event: "something.happened",
    rows: "5",
    name: "a\nb",
  });
});

test("an error keeps its class, code and origin, but not the data that it quotes", () => {
  const refusal = Object.assign(new Error('invalid input: "Ada\n    at 5 Main St"'), {
    code: "22P02",
    detail: "Ada",
  });
  const line = logged({ error: refusal, nested: [new InvalidInputError("bad", "Ada is no date")] });
  expect(line).not.toMatch(/Ada|Main St/);
  expect(JSON.parse(line).error).toMatchObject({ name: "Error", code: "22P02" });
  expect(line).toContain("logger.test.ts");
});

test("secrets are masked by name and inside addresses", () => {
  const error = new ConfigurationError("down", "No answer from postgresql://app:hunter2@db/app");
  const line = logged({ apiKey: "hunter2", headers: { authorization: "hunter2" }, error });
  expect(line).not.toContain("hunter2");
  expect(line).toContain("No answer from");
});

test("SMART_CSV_LOG_LEVEL drops what is below it", () => {
  vi.stubEnv("SMART_CSV_LOG_LEVEL", "warn");
  expect(logged({}, "info")).toBe("");
  expect(logged({}, "warn")).toContain("something.happened");
});
