import type { OpenImport } from "../../importing/open-import";
import type { FailureGroup, SuggestedGroup } from "../types";
import { createSuggester } from "./create-suggester";

export function suggestForGroups(opened: OpenImport, groups: FailureGroup[]): SuggestedGroup[] {
  const suggest = createSuggester(opened);
  return groups.map((group) => ({
    ...group,
    values: group.values.map((item) => ({ ...item, suggestion: suggest({ ...group, value: item.value }) })),
  }));
}
