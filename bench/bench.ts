import { cpus, totalmem } from "node:os";
import { printRow } from "./harness/figures.ts";
import { Stage } from "./harness/stage.ts";
import { slider, volumeUnderLoad } from "./measures/commands.ts";
import { dashboard, houseSize } from "./measures/dashboard.ts";
import { fanOut } from "./measures/fan-out.ts";
import { differentDocuments, paging } from "./measures/growth.ts";
import { installedSize } from "./measures/size.ts";
import { loading, starting } from "./measures/start.ts";

// Prints the table of docs/performance.md. `npm run bench -- fanOut paging` runs only the measures that are named.

const MEASURES = {
  fanOut,
  dashboard,
  volumeUnderLoad,
  slider,
  loading,
  starting,
  installedSize,
  houseSize,
  differentDocuments,
  paging,
};
const GIVE_UP_AFTER_MS = 9 * 60 * 1000;

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) throw new Error(`There is no measure "${unknown}", only ${Object.keys(MEASURES).join(", ")}`);
// The other processes end when this one does.
setTimeout(() => {
  throw new Error("The benchmark did not finish in time");
}, GIVE_UP_AFTER_MS).unref();

console.log(
  `Simulated speakers. Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB\n`,
);
console.log("| Work | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|");
for (const [name, measure] of Object.entries(MEASURES)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  await Stage.run(async (stage) => {
    for await (const row of measure(stage)) {
      printRow(row);
      if (row.target?.[1] === false) process.exitCode = 1;
    }
  });
}
