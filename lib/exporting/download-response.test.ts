import { randomBytes } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { downloadResponse } from "./download-response";
import { writeTable } from "./write-table";

const download = (rows, format, name = "people") =>
  downloadResponse(writeTable({ headers: ["a"], rows }, { format }), name, { format });

async function* failingAfter(batches) {
  for (let i = 0; i < batches; i++) yield [{ cells: ["x"] }];
  throw new Error("The database went away");
}

test("a file's name cannot break out of its header", async () => {
  const { headers } = await download([], "csv", 'Zoë"\r\nSet-Cookie: a/b');
  expect(headers.get("content-disposition")).toBe(
    `attachment; filename="Zo____Set-Cookie_ a_b.csv"; filename*=UTF-8''Zo%C3%AB___Set-Cookie_%20a_b.csv`,
  );
});

describe.each(["csv", "xlsx"])("as %s", (format) => {
  test("a source that cannot start is an error, not a download", async () => {
    await expect(download(failingAfter(0), format)).rejects.toThrow("went away");
  });

  test("a source that fails later breaks the download instead of shortening it", async () => {
    await expect(
      download(failingAfter(3), format).then((response) => response.arrayBuffer()),
    ).rejects.toThrow("went away");
  });

  test("an endless source waits for the reader, and is closed when the reader leaves", async () => {
    const source = { batches: 0, closed: false };
    async function* endless() {
      try {
        for (; ; source.batches++) yield [{ cells: [randomBytes(15_000).toString("hex")] }];
      } finally {
        source.closed = true;
      }
    }
    const reader = (await download(endless(), format)).body.getReader();
    await reader.read();
    await setTimeout(200);
    expect(source.batches).toBeLessThan(50);
    await reader.cancel();
    await vi.waitFor(() => expect(source.closed).toBe(true));
  });
});
