import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';

const ENDING = '.bench.ts';

const available = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(ENDING))
  .map((file) => file.slice(0, -ENDING.length));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : available;
const stranger = chosen.find((name) => !available.includes(name));
if (stranger) {
  console.error(`There is no benchmark "${stranger}". Choose from: ${available.join(', ')}.`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${memory}, Node ${process.version}`,
);
for (const benchmark of chosen) {
  const { measure } = await import(`./${benchmark}${ENDING}`);
  console.log(`\n## ${benchmark}\n\n| Work | Measured |\n| --- | --- |`);
  // A long benchmark yields its rows one at a time. A row without a target only informs.
  for await (const { name, target, measured, met } of await measure()) {
    console.log(`| ${name} | ${measured} |`);
    if (met === false) {
      console.error(`Missed the target of "${name}": ${target}.`);
      process.exitCode = 1;
    }
  }
}
