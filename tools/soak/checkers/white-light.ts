// With drivers who obey and a single fault: white tells the truth, and no train reaches an unprotected road.
import type { Fault } from '../../simulate/scenario.ts';
import { moment } from '../../simulate/trace.ts';
import type { Casebook } from '../judge/casebook.ts';
import { intersect, spanAt, touches, union, type Spans } from '../spans.ts';
import { wrongDuring, type Breach, type Checker } from './checker.ts';

/** What a controller may take to find that a red is out: one phase at the slowest rate, and its allowance. */
const FINDING_MS = 2200;
/** A red must have shown within this time before a train, and for this long in all. */
const LAST_RED_MS = 1600;
const LEAST_LIT_MS = 600;

function after(spans: Spans, delayMs: number): Spans {
  return union(spans.map(({ fromMs, toMs }) => ({ fromMs: fromMs + delayMs, toMs })));
}

/** When an arm could not start down: it had jammed with the lamps out, or broken before it was let go. */
function gatesUseless(book: Casebook): Spans {
  const { crossing, history } = book;
  const barring = crossing.gates.filter(({ type }) => type !== 'exit');
  return union(
    barring.flatMap(({ name }) => {
      const begun = (fault: Fault, during: Spans): Spans =>
        history.faulted(`${crossing.name}.${name}`, fault).filter(({ fromMs }) => spanAt(during, fromMs));
      return [...begun('jammed', book.dark), ...begun('broken_arm', book.own(`${name}.hold_clear`))];
    }),
  );
}

export const falseWhite: Checker = (book) => {
  const { crossing, history, dark } = book;
  const { driver, name, timing } = crossing;
  if (!driver) return [];
  const white = book.own('driver_white');
  const wrong = (spans: Spans, when: string): Breach[] =>
    wrongDuring(book, intersect(white, spans), 'driver_white', 0, `white showed ${when}`);
  const redOut = union(...['lamp_a', 'lamp_b'].map((lamp) => history.faulted(`${name}.${lamp}`, 'lamp_out')));
  const noMains = driver.needs.includes('mains') ? history.faulted(`${name}.ac_power`, 'broken_wire') : [];
  const needsGates = driver.needs.some((need) => need !== 'mains');
  return [
    ...wrong(dark, 'with the lamps out'),
    ...wrong(history.faulted(name, 'power_off'), 'with the controller dead'),
    ...wrong(after(redOut, FINDING_MS), 'with a red out'),
    ...wrong(after(noMains, timing.tickMs), 'with the mains off'),
    ...wrong(
      needsGates ? after(gatesUseless(book), timing.tickMs) : [],
      'with an arm that had not started down',
    ),
  ];
};

/** A train that has entered every section behind another, and then loses its shunt, looks like the rear of the first. */
function vanishedBehindAnother({ history, crossing }: Casebook, name: string, atMs: number): boolean {
  const train = history.trains.get(name)!;
  const others = [...history.trains.values()].filter((other) => other !== train);
  const { left, right } = crossing.tracks.find(({ name }) => name === train.track)!;
  const stays = [...left, ...right].flatMap((section) =>
    (train.on.get(section) ?? []).filter(({ fromMs }) => fromMs < atMs).map((stay) => ({ section, ...stay })),
  );
  return (
    stays.every(({ section, fromMs }) => others.some(({ on }) => spanAt(on.get(section) ?? [], fromMs))) &&
    stays.some(({ section, fromMs, toMs }) =>
      touches(history.faulted(section, 'lost_shunt'), fromMs, Math.min(toMs, atMs)),
    )
  );
}

export const unprotectedRoad: Checker = (book) => {
  const { crossing, history } = book;
  if (!crossing.driver) return [];
  const reds = union(book.own('lamp_a'), book.own('lamp_b'));
  const needsGates = crossing.driver.needs.some((need) => need !== 'mains');
  return history.arrivals.flatMap(({ crossing: name, train, atMs, warningMs }): Breach[] => {
    if (name !== crossing.name || train === undefined || vanishedBehindAnother(book, train, atMs)) return [];
    const breach = (signal: string, value: 0 | 1, what: string): Breach[] => [
      {
        message: `${train} obeyed the indicator, and reached the road at ${moment(atMs)} ${what}`,
        expectation: { atMs, untilMs: atMs, check: { kind: 'value', signal: `${name}.${signal}`, value } },
      },
    ];
    if (warningMs < crossing.amberMs + LEAST_LIT_MS)
      return breach('lights', 1, `on ${moment(warningMs)} of warning`);
    if (!touches(reds, atMs - LAST_RED_MS, atMs)) return breach('lamp_a', 1, 'with no red showing');
    // A relay that welds once its gate is down can raise the arm in front of a train that is too near to stop.
    const held = crossing.gates.find(({ name: gate, type }) => {
      const output = `${name}.${gate}.hold_clear`;
      return (
        type !== 'exit' &&
        spanAt(history.on(output), atMs) &&
        !spanAt(history.faulted(output, 'welded'), atMs)
      );
    });
    return needsGates && held ? breach(`${held.name}.hold_clear`, 0, `with gate ${held.name} held up`) : [];
  });
};
