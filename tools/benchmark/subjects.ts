// The sites and scenarios that the benchmark runs.
import { readdirSync } from 'node:fs';
import { simulate } from '../api.ts';
import { buildImage, type Image } from '../compile/image.ts';
import type { Form } from '../compile/solver.ts';
import { packagePath } from '../package-root.ts';
import { scenarioFiles } from '../simulate/folder.ts';
import type { Trace } from '../simulate/trace.ts';
import { loadSite, parseSite } from '../site/load.ts';
import type { Site } from '../site/site.ts';

export interface Subject {
  label: string;
  site: Site;
  image: Image;
  traces: () => Trace[];
}

async function subjectsOf(
  label: string,
  siteFile: string,
  scenarios: () => string[],
  form?: Form,
): Promise<Subject[]> {
  const { site } = loadSite(packagePath(siteFile));
  const traces = (): Trace[] => scenarios().map((file) => simulate(site, file));
  const subjects = [];
  for (const crossing of site.crossings) {
    subjects.push({
      label: `${label}/${crossing.name}`,
      site,
      image: await buildImage(site, crossing, form),
      traces,
    });
  }
  return subjects;
}

export async function doubleTrack(form?: Form): Promise<Subject> {
  const scenarios = ['test/contract/double.key-cutout.yaml', 'tools/benchmark/double.traffic.yaml'];
  const [subject] = await subjectsOf(
    'double',
    'test/contract/double.site.yaml',
    () => scenarios.map(packagePath),
    form,
  );
  return subject;
}

/** Every crossing of every example site, heaviest first: that with the most relays and wires. */
export async function examples(): Promise<Subject[]> {
  const all = [];
  for (const name of readdirSync(packagePath('sites'))) {
    const scenarios = (): string[] => scenarioFiles(packagePath(`sites/${name}/scenarios`));
    all.push(...(await subjectsOf(name, `sites/${name}`, scenarios)));
  }
  return all.sort((a, b) => b.image.circuit.elements.length - a.image.circuit.elements.length);
}

/** Left out so that ten tracks fit a Nucleo's own pins. A mock expander would not fit in the emulated memory. */
const UNWIRED_OUTPUTS = ['bell', 'alarm', 'lamp_transfer', 'power_lamp'];

/** Crossings with one gate, each over its own plain tracks with one approach section a side. */
export function plainSite(crossings: number, tracksEach: number): Site {
  const range = (count: number): number[] => [...Array(count).keys()];
  const tracksOf = (crossing: number): string[] => range(tracksEach).map((track) => `t${crossing}_${track}`);
  const sections = (track: string): object[] =>
    Object.entries({ W: 900, X: 100, E: 900 }).map(([part, feet]) => ({
      name: track + part,
      length: `${feet} ft`,
    }));
  const crossingEntry = (crossing: number): object => ({
    board: 'nucleo-f411re',
    gates: ['north'],
    timing: { tick: '100 ms' },
    wiring: Object.fromEntries(UNWIRED_OUTPUTS.map((output) => [`c${crossing}.${output}`, 'none'])),
    tracks: Object.fromEntries(
      tracksOf(crossing).map((track) => [
        track,
        { left: [`${track}W`], island: `${track}X`, right: [`${track}E`] },
      ]),
    ),
  });
  const entry = {
    tracks: Object.fromEntries(
      range(crossings)
        .flatMap(tracksOf)
        .map((track) => [track, { max_speed: '20 mph', sections: sections(track) }]),
    ),
    crossings: Object.fromEntries(
      range(crossings).map((crossing) => [`c${crossing}`, crossingEntry(crossing)]),
    ),
  };
  return parseSite(JSON.stringify(entry), 'plain site').site;
}
