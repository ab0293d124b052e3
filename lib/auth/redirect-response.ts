/** Unlike `Response.redirect`, this takes a bare path, which stays right on any host and behind any proxy. */
export function redirectResponse(location: string, cookies: string[] = []): Response {
  const headers = new Headers({ location });
  for (const cookie of cookies) headers.append("set-cookie", cookie);
  return new Response(null, { status: 303, headers });
}
