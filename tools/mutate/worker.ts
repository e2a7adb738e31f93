// A process that mutates one crossing after another, as it is sent them, and keeps what it learns from each.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Circuit } from '../../firmware/circuits/circuit.ts';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { Random } from '../random.ts';
import { readTextFile } from '../reader/file.ts';
import { parseScenario } from '../simulate/parse.ts';
import { loadRailway } from '../simulate/railway.ts';
import { runScenario } from '../simulate/run.ts';
import { loadSite } from '../site/load.ts';
import type { Site } from '../site/site.ts';
import type { Job, Result } from './campaign.ts';
import { Judge, Precedents } from './judge.ts';
import { mutantsOf } from './mutants.ts';

const precedents = new Precedents();

function failsScenario(folder: string, site: Site, circuit: Circuit): boolean {
  const scenarios = join(folder, 'scenarios');
  const railway = loadRailway(site, [circuit]);
  return (existsSync(scenarios) ? readdirSync(scenarios) : [])
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => join(scenarios, name))
    .some((file) => !runScenario(railway, parseScenario(readTextFile(file).text, file, railway)).passed);
}

async function mutateCrossing({ folder, place, oneIn, seed }: Job): Promise<Result[]> {
  const { site } = loadSite(folder);
  const plan = site.crossings[place];
  const circuit = crossingCircuit(plan);
  const judge = new Judge(plan, circuit, (mutant) => failsScenario(folder, site, mutant), precedents);
  const random = new Random(seed);
  const mutants = mutantsOf(circuit).filter(() => random.below(oneIn) === 0);
  const fates = await judge.fatesOf(mutants);
  const crossing = `${basename(folder)}/${plan.name}`;
  return mutants.map(({ slip, description }, index) => ({ crossing, slip, description, fate: fates[index] }));
}

process.on('message', async (job: Job) => process.send!(await mutateCrossing(job)));
