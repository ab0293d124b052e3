"use client";

import ErrorPage, { type ErrorPageProps } from "./(app)/error";

/** For errors of the app's frame itself, as when the database is down. */
export default function RootErrorPage(props: ErrorPageProps) {
  return (
    <main>
      <ErrorPage {...props} />
    </main>
  );
}
