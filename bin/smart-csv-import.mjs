#!/usr/bin/env node
import module from "node:module";

// Node 22 and later can keep compiled code between runs.
if ("enableCompileCache" in module && typeof module.enableCompileCache === "function") {
  module.enableCompileCache();
}

await import(new URL("../dist/cli.js", import.meta.url).href);
