import { Command } from "commander";
import { printLine } from "../output";

const HELP = `
Types: text (the default), email, phone, url, integer, decimal, boolean, date, datetime, time, year,
select=a,b,c. After the type, add :required, :unique, or :id for the fields that identify a record.

Example:
  smart-csv-import generate Invoice number:text:id total:decimal:required due:date`;

export function generateCommand(): Command {
  return new Command("generate")
    .description("Write a new form with its Prisma model and migration, and register it")
    .argument("<name>", "what one row is, such as Invoice")
    .argument("<fields...>", "each as name:type")
    .addHelpText("after", HELP)
    .action(async (name: string, fields: string[]) => {
      const { parseBlueprint } = await import("../../generate/parse-blueprint");
      const { generateForm } = await import("../../generate/generate-form");
      const blueprint = parseBlueprint(name, fields);
      const files = await generateForm(blueprint);
      await printLine(`Wrote    ${files.form}\nWrote    ${files.migration}`);
      await printLine(`Changed  ${files.schema}\nChanged  ${files.registry}\n`);
      if (blueprint.identifier.length === 0) {
        await printLine("No field is marked :id, so every imported row becomes a new record.");
      }
      await printLine(
        `The next \`npm start\` offers "${blueprint.title}" in the wizard. Or import a file now:`,
      );
      await printLine(`  npm run -s cli -- import FILE --form ${blueprint.name}`);
    });
}
