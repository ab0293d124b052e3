import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import { getAccessSettings } from "../auth/access-settings";
import { InvalidInputError } from "../errors";
import { isPublicAddress } from "./is-public-address";

/** The addresses behind a webhook's URL. It throws unless every one of them may be called. */
export async function resolveTarget(url: URL): Promise<LookupAddress[]> {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const addresses = await lookup(host, { all: true }).catch(() => {
    throw new InvalidInputError(
      "webhook_host_unknown",
      `The host ${host} was not found. Check its spelling.`,
    );
  });
  if (
    getAccessSettings().allowPrivateWebhooks ||
    addresses.every(({ address }) => isPublicAddress(address))
  ) {
    return addresses;
  }
  throw new InvalidInputError(
    "webhook_private",
    `${host} is a private address. To allow it, start the app and its workers with SMART_CSV_WEBHOOK_ALLOW_PRIVATE=true.`,
  );
}
