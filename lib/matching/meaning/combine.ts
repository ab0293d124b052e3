import type { Reading } from "./types";

const MOST_READINGS = 24;
const FAINTEST = 0.4;

/** The likeliest readings of a sequence, given the readings of each of its parts. */
export function combine(parts: Reading[][]): Reading[] {
  return parts.reduce(
    (starts, next) => likeliest(starts.flatMap((start) => next.map((end) => join(start, end)))),
    [{ atoms: [], weight: 1 }],
  );
}

/** Best first, with no two alike. */
export function likeliest(readings: Reading[]): Reading[] {
  if (readings.length < 2) return readings;
  const unique = new Map<string, Reading>();
  for (const reading of readings.toSorted((a, b) => b.weight - a.weight)) {
    const key = reading.atoms.map(({ concept }) => concept.id).join(" ");
    if (!unique.has(key) && (reading.weight >= FAINTEST || unique.size === 0)) unique.set(key, reading);
    if (unique.size === MOST_READINGS) break;
  }
  return [...unique.values()];
}

function join(start: Reading, end: Reading): Reading {
  // "State/Province" says one thing twice.
  const added = end.atoms.filter(
    ({ concept }) => !start.atoms.some((atom) => atom.concept.id === concept.id),
  );
  return { atoms: [...start.atoms, ...added], weight: start.weight * end.weight, via: start.via ?? end.via };
}

export function scaled(readings: Reading[], factor: number): Reading[] {
  return readings.map((reading) => ({ ...reading, weight: reading.weight * factor }));
}
