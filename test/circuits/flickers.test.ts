// A shunt of one scan starts the pickup delay afresh, and must not hide the train that comes next (rule 12).
import { loadRailway } from '../../tools/simulate/railway.ts';
import { LAYOUTS, siteOf } from '../turnouts/layouts.ts';
import { DIRECTIONS, play, site } from './bench.ts';

/** The section has read clear since `at`, flickers 1.5 s later, and is entered 3 s later. */
const flickerThenTrain = (name, at) =>
  `${at} ${name}-; ${at + 1.5}-${at + 1.55} ${name}+; ${at + 3} ${name}+`;

const glitch = (name, at) => `${at}-${(at + 0.05).toFixed(2)} fault: { ${name}: inverted }`;

for (const direction of DIRECTIONS) {
  describe(`a flicker behind a train going away, with ${direction}`, () => {
    const railway = site({ direction, timing: { stick_release: '2 min' } });
    const crossed = '1 W+; 31 I+; 35 E+; 40 W-';
    const inTwo = '1 B+; 20 J+; 23 C+; 25 B-; 28 J-; 45 D+';

    it('does not lend its mask to the next train', () => {
      play(railway, `${crossed}; 45 I-; ${flickerThenTrain('E', 70)}; 60-72.9 ? lights=off; 73-110 ? lights`);
      play(railway, `${inTwo}; 55 C-; ${flickerThenTrain('D', 70)}; 60-72.9 ? lights=off; 73-110 ? lights`);
    });
    it('does not light the lamps if no train comes, and nor does a bounce at every edge', () => {
      play(railway, `${crossed}; 45 I-; 70 E-; 71.5-71.55 E+; 60-110 ? lights=off`);
      const bouncing = (name, from, to) =>
        `${from}-${from + 0.05} ${name}+; ${from + 0.1}-${to} ${name}+; ${to + 0.05}-${to + 0.1} ${name}+`;
      const sections = [
        bouncing('B', 1, 27),
        bouncing('J', 20, 28),
        bouncing('C', 23, 55),
        bouncing('D', 45, 70),
      ];
      play(railway, `${sections.join(';')}; 43-110 ? lights=off`);
    });
    it('leaves the mask over a train that loses its shunt for less than the pickup delay', () => {
      play(railway, `${crossed}; 45 I-; 60 E-; 61.9 E+; 60-110 ? lights=off`);
    });
    it('does not hide a train that comes on to the island', () => {
      play(railway, `${crossed}; ${flickerThenTrain('I', 45)}; 55 I-; 31-110 ? lights`);
    });
    it('does not put off the stick release', () => {
      play(railway, `${crossed}; 45 I-; 46.5-46.55 I+; 65-166.9 ? lights=off; 167.1 ? lights`);
    });
    it('does not put off the warning for a train that backs out of the outer section', () => {
      play(railway, `${inTwo}; 60 D-; 61.5-61.55 D+; 42-61.9 ? lights=off; 62.1-90 ? lights`);
      play(railway, `${inTwo}; 60 D-; 61 C-; 61.05 C+; 62.1-90 ? lights`);
    });
    it('takes no mask for an opposing train, once the first has left by a siding', () => {
      const sided = '1 B+; 20 J+; 23 C+; 25 B-; 28 J-; 50 C-';
      play(railway, `${sided}; 49.5-49.55 D+; 51 D+; 51-90 ? lights`);
      play(railway, `${sided}; 51-51.05 C+; 51 D+; 51-90 ? lights`);
    });
    it('nor for one that enters the outer section in the scan of a flicker of the inner', () => {
      play(
        railway,
        `1 B+; 20 J+; 23 D+; ${glitch('C', 23)}; 24 C+; 25 B-; 28 J-; 50 C-; 80 C+; 1-99 ? lights`,
      );
    });
    it('loses no train that backs out after the inner section has dropped out as it entered the outer', () => {
      for (const at of [44.95, 45]) play(railway, `${inTwo}; ${glitch('C', at)}; 60 D-; 62.1-130 ? lights`);
    });
    it('is not helped by a stall', () => {
      play(railway, `${crossed}; 45 I-; 70 E-; 71-71.4 fault: { x: stalled }; 72.2 E+; 72.2-110 ? lights`);
    });
    it('takes no mask if the first train has vanished from the road', () => {
      play(railway, '1 W+; 31 I+; 35 W-; 39.5-39.55 E+; 40 I-; 41 E+; 31-110 ? lights');
      play(railway, '1 W+; 31 I+; 35 W-; 39.5-39.55 E+; 40 I- E+; 31-110 ? lights');
    });
  });
}

describe('a flicker behind a train that is cut out', () => {
  const nextIsWarned = (name) => `${flickerThenTrain(name, 70)}; 60-72.9 ? lights=off; 73-99 ? lights`;
  const keyed = (sections) => site({ cutouts: { type: 'key', sections, input: 'KEY' } });

  it('does not cut out the next train', () => {
    play(keyed('W'), `1 W+; 10-13 KEY+; ${nextIsWarned('W')}`);
    play(site({ cutouts: { type: 'time', sections: 'W', after: '30 s' } }), `1 W+; ${nextIsWarned('W')}`);
  });
  it('does not hide one that comes up behind a section that is still cut out', () => {
    play(keyed(['A', 'B']), `1 A+; 5 B+; 10-13 KEY+; ${nextIsWarned('A')}; 80 A-; 100-150 ? lights`);
  });
  it('does not keep a lever at Stop for the next train', () => {
    const lever = site({ levers: { name: 'L', track: 'main' } });
    play(
      lever,
      `1 W+; 10 L.start+; 12 L.stop+; ${flickerThenTrain('W', 70)}; 60-72 ? lights=off; 73-99 ? lights`,
    );
    const onIsland = '1 W+; 10 L.start+; 12 L.stop+; 31 I+';
    play(lever, `${onIsland}; ${flickerThenTrain('W', 40)}; 45 I-; 31-99 ? lights`);
  });
  it('does not keep the bypass in force for the next train', () => {
    play(site({ bypass: 'BY' }), `1 W+; 10 door_open+; 12 BY+; ${nextIsWarned('W')}`);
  });
});

describe('a flicker ahead of a train', () => {
  it('in the middle of three sections does not hide an opposing train', () => {
    const sections = ['W', 'I', 'E', 'F', 'G'].map((name) => ({ name, length: '300 ft' }));
    const railway = site(
      { tracks: { main: { left: 'W', island: 'I', right: ['E', 'F', 'G'] } } },
      { sections },
    );
    play(
      railway,
      `1 W+; 31 I+; 35 E+; 40 W-; 45 I-; ${glitch('F', 59.5)}; 60 G+; 61 F+; 65 G-; 70 E-; 60-150 ? lights`,
    );
  });
  it('does not pass for a train at Stop that is backing, and so hide the next', () => {
    const first =
      '1 A+; 5 B+; 8 A-; 10 L.start+; 12 L.stop+; 40 J+; 43 C+; 45 B-; 48 J-; 60 D+; 62 C-; 70 D-';
    for (const at of [45, 46])
      play(
        site({ levers: { name: 'L', track: 'two' } }),
        `${first}; ${glitch('A', 44.5)}; ${at} A+; 80 B+; 46-99 ? lights`,
      );
  });
  it('does not keep a lever at Stop while its train is wholly on the island', () => {
    const lever = site({ levers: { name: 'L', track: 'main' } });
    const onIsland = '1 W+; 10 L.start+; 12 L.stop+; 31 I+';
    play(lever, `${onIsland}; 32 W-; ${glitch('E', 33.5)}; 35 W+; 36 I-; 31-99 ? lights`);
    play(lever, `${onIsland}; ${glitch('E', 39.5)}; 40 I-; 41 E+; 31-99 ? lights`);
  });
  it('leaves no mask behind a section that took none, though the island has yet to count as clear', () => {
    play(site(), `1 B+; 20 J+; 23 C+; 25 B-; 28 J-; ${glitch('C', 29)}; 29.05 D+; 40 D-; 29-130 ? lights`);
    play(site(), `1 B+; 20 J+; ${glitch('D', 22.5)}; 23 C+; 24 D+; 25 B-; 28 J-; 40 D-; 24-130 ? lights`);
  });
  it('is not cut out by a key', () => {
    const keyed = (sections) => site({ cutouts: { type: 'key', sections, input: 'KEY', hold: '2 s' } });
    play(keyed('W'), `1 W+; 10-13 KEY+; 11.5 W-; ${glitch('W', 12)}; 13 W+; 1-99 ? lights`);
    play(keyed('B'), `1 A+ B+; 10-13 KEY+; 11.5 A-; ${glitch('A', 12)}; 13-20 A+; 1-99 ? lights`);
  });
  it('on the island does not take the hold from a second train', () => {
    play(site(), `1 A+; 5 B+; 8 A-; 15-25 A+; ${glitch('J', 22)}; 30-36 J+; 33 C+; 34 B-; 1-60 ? lights`);
  });
});

describe('one wrong scan', () => {
  it('of the toe does not hide a train that enters the other leg of a turnout', () => {
    const railway = loadRailway(siteOf(LAYOUTS.junction, 'none'));
    play(railway, `1-32 WT+; 26-35 XT+; 28 MT+; 30-50 LT+; ${glitch('XT', 30)}; 1-120 ? lights`);
  });
  it('where two approaches meet leaves an ordinary train its mask', () => {
    const sections = ['W', 'E'].map((name) => ({ name, length: '900 ft' }));
    const railway = site({ tracks: { main: { left: 'W', right: 'E' } } }, { sections });
    for (const [name, at] of [
      ['E', 31.05],
      ['E', 31.1],
      ['W', 40.1],
      ['W', 41],
    ])
      play(railway, `1-40 W+; 31-90 E+; ${glitch(name, at)}; 85-130 ? lights=off`);
  });
});
