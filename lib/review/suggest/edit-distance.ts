/** The letters to add, drop, change or swap to get from one text to the other. */
export function editDistance(a: string, b: string): number {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(
        Math.min(changed, table[i - 1][j] + 1, row[j - 1] + 1, swapped ? table[i - 2][j - 2] + 1 : Infinity),
      );
    }
    table.push(row);
  }
  return table[a.length][b.length];
}
