import { closeDatabase, loadConfig, processImport } from "smart-csv-import";
import { part } from "./forms.js";

await loadConfig();
const { created } = await processImport({ text: "Code,Title\nL1,From the library\n" }, { form: part });
console.log(created.toFixed());
await closeDatabase();
