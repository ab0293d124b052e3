const BASE = "http://local.invalid";

/** Where to go after signing in. Anything that would leave this site becomes the home page. */
export function localPath(wanted: unknown): string {
  if (typeof wanted !== "string" || !wanted.startsWith("/") || !URL.canParse(wanted, BASE)) return "/";
  const { origin, pathname, search } = new URL(wanted, BASE);
  return origin === BASE && !pathname.startsWith("//") ? pathname + search : "/";
}
