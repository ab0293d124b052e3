import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../testing/temporary-folder";
import { locateBinaries } from "./locate-binaries";

/** The binaries' package as npm unpacks it, before its install script, in a private folder. */
function unpackedPackage() {
  const root = temporaryFolder();
  mkdirSync(join(root, "native", "bin"), { recursive: true });
  writeFileSync(join(root, "package.json"), JSON.stringify({ version: crypto.randomUUID() }));
  writeFileSync(join(root, "native", "bin", "postgres"), "program");
  const links = [{ source: "native/bin/postgres", target: "native/bin/link" }];
  writeFileSync(join(root, "native", "pg-symlinks.json"), JSON.stringify(links));
  return root;
}

function locateCopy(forAnotherUser, root) {
  const folder = locateBinaries(forAnotherUser, root);
  expect(folder).not.toContain(root);
  onTestFinished(() => rmSync(join(folder, "..", ".."), { recursive: true, force: true }));
  return folder;
}

test("a package whose install script never ran is copied with its links, and again if files vanish", () => {
  const root = unpackedPackage();
  const copy = locateCopy(false, root);
  rmSync(join(copy, "postgres"));
  expect(locateCopy(false, root)).toBe(copy);
  expect(readFileSync(join(copy, "link"), "utf8")).toBe("program");
});

test("a whole package is used in place, unless another user could not reach it", () => {
  const root = unpackedPackage();
  symlinkSync("postgres", join(root, "native", "bin", "link"));
  expect(locateBinaries(false, root)).toBe(join(root, "native", "bin"));
  locateCopy(true, root);
});
