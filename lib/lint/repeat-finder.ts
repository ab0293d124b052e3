/** Below the most entries that V8 lets one Map have. */
const MAP_SIZE = 2 ** 23;

/** Gives a function that tells the first line on which a key was seen. */
export function repeatFinder(): (key: string, line: number) => number {
  const maps = [new Map<string, number>()];
  return (key, line) => {
    for (const map of maps) {
      const first = map.get(key);
      if (first !== undefined) return first;
    }
    if (maps[0].size >= MAP_SIZE) maps.unshift(new Map());
    maps[0].set(key, line);
    return line;
  };
}
