import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";

export const EMPLOYEE_COLUMNS =
  "employee_id,first_name,last_name,email,mobile_phone,date_of_birth,hire_date,job_title,department,salary,manager,active";

const GIVEN = [
  "Amara",
  "Søren",
  "Léa",
  "Nikolai",
  "Wei",
  "Yusuf",
  "Marta",
  "Tomás",
  "Priya",
  "Ken",
  "Olivia",
];
const FAMILY = ["Adeyemi", "Schäfer", "Pham", "D'Souza", "Costa", "Suzuki", "Novak", "Rahman", "Eriksen"];
const JOBS = ["Technician", '"Director, Purchasing"', "Account Executive", "Cook", "Project Manager"];
const TEAMS = ["Support", "Production", "Purchasing", "Sales", "Audit", "Design", "Travel"];
const DAY_MS = 86_400_000;

/** Made-up employees with twelve columns, about 128 bytes a row. Every `badEvery`-th has an invalid email. */
export function writeEmployees(path: string, rows: number, badEvery = Infinity): Promise<void> {
  const days = Array.from({ length: 20_000 }, (_, day) => new Date(day * DAY_MS).toISOString().slice(0, 10));
  const code = (number: number) => `W${String(number).padStart(8, "0")}`;
  const line = (n: number) =>
    [
      ...[code(n), GIVEN[n % GIVEN.length], FAMILY[n % FAMILY.length]],
      `worker${n}${n % badEvery === 0 ? " at " : "@"}example.org`,
      `+13035550${100 + (n % 100)}`,
      ...[
        days[(n * 41) % 12_000],
        days[16_000 + ((n * 13) % 4000)],
        JOBS[n % JOBS.length],
        TEAMS[n % TEAMS.length],
      ],
      `${30_000 + ((n * 613) % 90_000)}.${10 + (n % 90)}`,
      ...[code(1 + Math.floor(n / 12)), n % 19 > 0],
    ].join(",");

  function* text() {
    yield `${EMPLOYEE_COLUMNS}\n`;
    for (let done = 0; done < rows; done += 5000) {
      yield Array.from({ length: Math.min(5000, rows - done) }, (_, i) => `${line(done + i + 1)}\n`).join("");
    }
  }
  return pipeline(text, createWriteStream(path));
}
