// A shunt of one scan starts the pickup delay afresh, and must not hide the train that comes next (rule 12).
import { DIRECTIONS, play, site } from './bench.ts';

/** The section has read clear since `at`, flickers 1.5 s later, and is entered 3 s later. */
const flickerThenTrain = (name, at) =>
  `${at} ${name}-; ${at + 1.5}-${at + 1.55} ${name}+; ${at + 3} ${name}+`;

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
    });
    it('takes no mask for an opposing train, once the first has left by a siding', () => {
      const sided = '1 B+; 20 J+; 23 C+; 25 B-; 28 J-; 50 C-';
      play(railway, `${sided}; 49.5-49.55 D+; 51 D+; 51-90 ? lights`);
      play(railway, `${sided}; 51-51.05 C+; 51 D+; 51-90 ? lights`);
    });
    it('or has vanished from the road', () => {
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
    play(lever, `1 W+; 10 L.start+; 12 L.stop+; ${nextIsWarned('W')}`);
    const onIsland = '1 W+; 10 L.start+; 12 L.stop+; 31 I+';
    play(lever, `${onIsland}; ${flickerThenTrain('W', 40)}; 45 I-; 31-99 ? lights`);
  });
  it('does not keep the bypass in force for the next train', () => {
    play(site({ bypass: 'BY' }), `1 W+; 10 door_open+; 12 BY+; ${nextIsWarned('W')}`);
  });
});
