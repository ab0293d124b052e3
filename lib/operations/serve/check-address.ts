import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { ConfigurationError, messageOf } from "../../errors";

/** Makes sure that the app can listen there. Returns the port, which for 0 is a free one. */
export async function checkAddress(host: string, port: number): Promise<number> {
  const probe = createServer();
  try {
    await once(probe.listen(port, host), "listening");
  } catch (cause) {
    const message =
      (cause as NodeJS.ErrnoException).code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop the program that has it, or choose another with --port or PORT.`
        : `Cannot listen on ${host}, port ${port} (${messageOf(cause)}). Check --host or SMART_CSV_HOST, and --port or PORT.`;
    throw new ConfigurationError("address_unusable", message, { cause });
  }
  const address = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return address.port;
}
