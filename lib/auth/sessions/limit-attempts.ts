import { getPool } from "../../db/client";
import { LimitError } from "../../errors";
import { hashToken } from "../tokens";

const WINDOW_MINUTES = 15;

/**
 * Runs `attempt` unless one of the subjects has failed too often. The count rises before the attempt
 * and falls again if it succeeds, so that many guesses at once cannot slip past the limit.
 */
export async function limitAttempts<T>(
  limits: Record<string, number>,
  attempt: () => Promise<T>,
): Promise<T> {
  const pool = await getPool();
  await pool.query("DELETE FROM csv_attempts WHERE resets_at <= now()");
  for (const [subject, limit] of Object.entries(limits)) {
    const { rows } = await pool.query<{ count: number; minutes: number }>(
      `INSERT INTO csv_attempts AS stored (key, count, resets_at) VALUES ($1, 1, now() + make_interval(mins => $2))
       ON CONFLICT (key) DO UPDATE SET count = stored.count + 1
       RETURNING count, greatest(1, round(extract(epoch FROM resets_at - now()) / 60))::int AS minutes`,
      [hashToken(subject), WINDOW_MINUTES],
    );
    const { count, minutes } = rows[0];
    if (count > limit) {
      const wait = minutes === 1 ? "a minute" : `${minutes} minutes`;
      throw new LimitError(
        "too_many_attempts",
        `Too many attempts. Try again in ${wait}, or ask an admin for a link.`,
      );
    }
  }
  const result = await attempt();
  for (const subject of Object.keys(limits)) {
    await pool.query("UPDATE csv_attempts SET count = count - 1 WHERE key = $1", [hashToken(subject)]);
  }
  return result;
}
