// npm run mutate: shows that the proof and the scenarios notice a circuit that is wired wrongly, and that `build`
// notices a slip in what writes the image.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { packagePath } from '../package-root.ts';
import { isCaught, mutateSites, type Result } from './campaign.ts';
import { FATES } from './judge.ts';
import { SLIPS } from './mutants.ts';
import { mutateSources, SOURCE_FATES, type SourceFate, type SourceResult } from './source/campaign.ts';

const LEAST_CAUGHT = 0.95;

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(text);
}

function counts(fates: readonly string[], results: { fate: string }[]): string {
  const counted = fates.map((fate) => [results.filter((result) => result.fate === fate).length, fate]);
  return counted.flatMap((each) => (each[0] ? [each.join(' ')] : [])).join(', ');
}

function tally(results: Result[]): string {
  const percent = ((100 * results.filter(isCaught).length) / Math.max(1, results.length)).toFixed(2);
  return `${results.length} mutants, ${percent}% caught (${counts(FATES, results)})`;
}

interface Options {
  only?: 'circuits' | 'generators';
  oneIn?: number;
  seed?: number;
  survivors: string;
}

/** One line for each survivor, and one for each reason to fail. */
interface Findings {
  survivors: string[];
  failures: string[];
}

function report(text: string): void {
  console.error(`[${Math.round(process.uptime())} s] ${text}`);
}

async function mutateCircuits(given: string[], options: Options): Promise<Findings> {
  const examples = readdirSync(packagePath('sites')).map((name) => packagePath(`sites/${name}`));
  const folders =
    given.length > 0 ? given : examples.filter((folder) => existsSync(join(folder, 'site.yaml')));
  const results = await mutateSites(folders, {
    ...options,
    onCrossing: (crossing, own) => report(`${crossing}: ${tally(own)}`),
  });
  for (const slip of SLIPS)
    console.log(`${slip}: ${tally(results.filter((result) => result.slip === slip))}`);
  console.log(`The circuits: ${tally(results)}`);

  const survivors = results.filter((result) => !isCaught(result));
  const line = ({ fate, crossing, description }: Result): string => `${fate}\t${crossing}\t${description}`;
  const failures = survivors.filter(({ fate }) => fate === 'unexplained').map(line);
  if (survivors.length > (1 - LEAST_CAUGHT) * results.length)
    failures.push(`fewer than ${100 * LEAST_CAUGHT}% were caught`);
  return { survivors: survivors.map(line), failures };
}

async function mutateGenerators(options: Options): Promise<Findings> {
  const summary = (results: SourceResult[]): string =>
    `${results.length} mutants (${counts(SOURCE_FATES, results)})`;
  const results = await mutateSources({
    ...options,
    onFile: (file, own) => report(`${file}: ${summary(own)}`),
  });
  console.log(`The generators, the pin mapping and the table: ${summary(results)}`);
  const lines = (...fates: SourceFate[]): string[] =>
    results.flatMap(({ fate, file, description }) =>
      fates.includes(fate) ? [`${fate}\t${file}:${description}`] : [],
    );
  return { survivors: lines('same files', 'behaves the same', 'got past'), failures: lines('got past') };
}

async function mutate(given: string[], options: Options): Promise<void> {
  const only = options.only ?? (given.length > 0 ? 'circuits' : undefined);
  const found: Findings[] = [];
  if (only !== 'circuits') found.push(await mutateGenerators(options));
  if (only !== 'generators') found.push(await mutateCircuits(given, options));

  mkdirSync(dirname(options.survivors), { recursive: true });
  writeFileSync(
    options.survivors,
    found.flatMap(({ survivors }) => survivors.map((line) => `${line}\n`)).join(''),
  );
  console.log(`Survivors are listed in ${options.survivors}. It took ${Math.round(process.uptime())} s.`);
  const failures = found.flatMap(({ failures }) => failures);
  for (const failure of failures) console.log(`FAILED: ${failure}`);
  process.exitCode = failures.length > 0 ? 1 : 0;
}

await new Command('npm run mutate --')
  .argument('[site...]', 'site folders, whose circuits alone are mutated; the default is everything')
  .addOption(new Option('--only <part>', 'mutate this part alone').choices(['circuits', 'generators']))
  .option('--one-in <count>', 'judge a sample of about one mutant in this many', wholeNumber)
  .option('--seed <number>', 'chooses the sample', wholeNumber)
  .option('--survivors <file>', 'where to list the survivors', 'out/survivors.tsv')
  .action(mutate)
  .parseAsync();
