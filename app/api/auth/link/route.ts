import { publicRoute } from "@/app/_access/route";
import { readText } from "@/lib/api/read-text";
import { signInWithLink } from "@/lib/auth/links/sign-in-with-link";
import { refuseCrossSite } from "@/lib/auth/refuse-cross-site";

export const POST = publicRoute(async (request) => {
  refuseCrossSite(request.headers);
  const form = new URLSearchParams(await readText(request));
  return signInWithLink(form.get("token") ?? "", request.headers);
});
