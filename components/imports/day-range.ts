const DAY_MS = 86_400_000;

export function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}

/** When the day `from` begins and the day `to` is over, both `YYYY-MM-DD`, in a time zone. */
export function dayRange(from: string | undefined, to: string | undefined, timeZone: string) {
  return {
    from: from ? new Date(instantOf(Date.parse(from), timeZone)) : undefined,
    to: to ? new Date(instantOf(Date.parse(to) + DAY_MS, timeZone)) : undefined,
  };
}

// The offset is looked up twice, since the clocks may change between the first guess and the answer.
function instantOf(wallClock: number, timeZone: string): number {
  return wallClock - offsetAt(wallClock - offsetAt(wallClock, timeZone), timeZone);
}

function offsetAt(instant: number, timeZone: string): number {
  const text = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }).format(instant);
  const [, sign = "+", hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  return (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}
