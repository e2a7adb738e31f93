// npm run soak [-- SEED [MOVEMENTS [SITE...]]]: shares 100,000 movements among the example sites, one to a core.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { onEachCore } from '../each-core.ts';
import { failuresText } from './failures.ts';
import { outcomeLine, playedText, ruleLines, type FiledResult } from './report.ts';

const [seed = '1', total = '100000', ...named] = process.argv.slice(2);
const folders = (named.length > 0 ? named : readdirSync('sites'))
  .map((name) => join('sites', name))
  .filter((folder) => named.length > 0 || existsSync(join(folder, 'site.yaml')));
const movements = Math.ceil(Number(total) / folders.length);
const results: FiledResult[] = [];

function soakSite(folder: string): Promise<FiledResult> {
  const command = [
    'tools/cli/main.ts',
    'soak',
    folder,
    '--seed',
    seed,
    '--movements',
    `${movements}`,
    '--json',
  ];
  return new Promise((resolve, reject) => {
    execFile(
      process.execPath,
      [...process.execArgv, ...command],
      { maxBuffer: Infinity },
      (error, stdout, stderr) => {
        if (error && (error.code !== 1 || stdout === '')) reject(new Error(`${folder}: ${stderr}`));
        else resolve(JSON.parse(stdout));
      },
    );
  });
}

await onEachCore(folders, async (folder) => {
  const result = await soakSite(folder);
  results.push(result);
  console.log([outcomeLine(result), ...failuresText(result.failures)].join('\n'));
});

const played: Record<string, number> = {};
for (const [kind, count] of results.flatMap((result) => Object.entries(result.played)))
  played[kind] = (played[kind] ?? 0) + count;
console.log(
  ['', 'Short warnings and late gates', ...ruleLines(results), '', playedText({ played })].join('\n'),
);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
