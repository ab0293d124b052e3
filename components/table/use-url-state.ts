"use client";

import { parseAsString, useQueryStates } from "nuqs";
import { useMemo, useTransition } from "react";

type Values<Key extends string> = Record<Key, string | null>;

/** Search parameters that the server reads. Setting any of them goes back to the first page. */
export function useUrlState<Key extends string>(...keys: Key[]) {
  const [pending, startTransition] = useTransition();
  const names = [...keys, "page"].join();
  const parsers = useMemo(
    () => Object.fromEntries(names.split(",").map((key) => [key, parseAsString])),
    [names],
  );
  const [values, setValues] = useQueryStates(parsers, { shallow: false, history: "push", startTransition });

  function set(changes: Partial<Values<Key>>, history: "push" | "replace" = "push") {
    void setValues({ page: null, ...changes }, { history });
  }
  return { values: values as Values<Key>, set, pending };
}
