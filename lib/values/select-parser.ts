import { foldWord } from "./fold-word";
import { listWords } from "./list-words";
import { Invalid } from "./types";

const MAX_CHOICES_NAMED = 8;

/** Matches a choice whatever its case, accents and joiners, unless two choices differ only in those. */
export function selectParser<Choice extends string>(
  choices: readonly Choice[],
): (text: string) => Choice | Invalid {
  const exact = new Map<string, Choice>(choices.map((choice) => [choice, choice]));
  const loose = new Map<string, Choice | null>();
  for (const choice of exact.values()) {
    const key = looseKey(choice);
    loose.set(key, loose.has(key) ? null : choice);
  }
  const notAChoice = choiceProblem(choices);
  return (text) => exact.get(text) ?? loose.get(looseKey(text)) ?? notAChoice;
}

export function choiceProblem(choices: readonly string[]): Invalid {
  const named = choices.length <= MAX_CHOICES_NAMED;
  return new Invalid(
    `is not ${named ? listWords(choices, "or") : `one of the ${choices.length} choices`}`,
    "choice",
  );
}

// Only joiners between letters go: "A-" is not "A", and "1-2" is not "12".
function looseKey(text: string): string {
  return foldWord(text).replace(/(?<=\p{L})[ _-]+(?=\p{L})/gu, "");
}
