// Every property, in a signal engineer's words, with the safety rules that it bears on.

export const STATEMENTS = {
  island: [[1], 'An occupied island lights the lamps, whatever else is done.'],
  'island-gates': [
    [1, 7],
    'An occupied island holds the entrance gates down, but for a mail-truck button or bypass.',
  ],
  approach: [
    [2, 3, 4, 5],
    'An approach warns until it counts as clear, unless there was evidence for a mask.',
  ],
  'own-track': [[2, 3], "A track's call lights the lamps, whatever is cut out or worked on other tracks."],
  'fresh-train': [[3], 'No mask outlives its sections: the next train to enter warns at once.'],
  reboot: [[3], 'No mask survives a restart, and a contact that stays closed does not start one.'],
  receding: [
    [4, 5],
    'A train that has crossed the road stops calling, until it clears or the stick is released.',
  ],
  time: [[3, 5], 'A time cut-out acts after its set time, and ends when the train moves on or is restarted.'],
  key: [[3, 12], 'A key cuts out what is occupied, once for each turn, until it clears or is restarted.'],
  switch: [[3, 12], 'A reversed switch cuts out what is occupied, once, until it clears or is restarted.'],
  button: [
    [3, 12],
    'A button cuts out what is occupied, once for each press, until it clears or is restarted.',
  ],
  dead_man: [[3, 12], 'A dead-man hold lasts only while its levers are thrown and the hand stays on.'],
  lever: [
    [3, 12, 13],
    'Stop is reached only through Start, and lapses when the approaches clear or another train comes.',
  ],
  slow: [[3], 'Only a train timed as slow passes the outer sections without calling.'],
  bypass: [[1, 3, 12], 'The bypass needs the door open, and ends at any new movement or when it lapses.'],
  out_of_service: [
    [1, 3, 12],
    'Out of service needs the door and its own switch, covers only what it names, and ends when it lapses or at a restart.',
  ],
  mail_truck: [
    [1, 3, 12],
    'The mail-truck button raises its one gate, only over a standing train with no other call.',
  ],
  'lost-train': [
    [6, 12],
    'A train that vanishes from an approach or the island, or shunts in snatches, keeps the warning for the lost-train hold.',
  ],
  route: [
    [2, 12, 13],
    'An approach stops calling for a turnout only while it steadily proves one position, and that leads away.',
  ],
  'control-point': [[2], 'Wheels over a control point warn until the train arrives, backs out or times out.'],
  'strike-in': [
    [2, 12, 13],
    'A train that strikes in warns until a lasting strike-out, no sooner than line speed allows, a reset or the time-out.',
  ],
  'following-train': [[13], 'Two trains that strike in need two strike-outs.'],
  'strike-out': [[1], 'The lamps stay on while anything is passing a sensor at the road.'],
  'lost-count': [
    [13],
    'A train that reaches the road without striking in warns until a reset or the time-out.',
  ],
  'own-train': [
    [13],
    'Only its own train ends a call: on its track, for as long as a train takes, and no sooner than line speed allows.',
  ],
  'waiting-train': [
    [13],
    'A train that has passed a control point is remembered until it arrives or backs out.',
  ],
  'other-train': [[13], 'An occupancy that cannot be the masked train ends the masks in its way.'],
  start: [[], 'A start key, a start lever or the test switch warns, and nothing overrides it.'],
  'second-train': [[], 'Gates that are down stay down for a second train that is already known.'],
  'pre-warning': [[7], 'No gate is released before the lamps have given their pre-warning.'],
  'gates-fall': [[7, 10], 'Gates are released once the pre-warning is given, and never rise against a call.'],
  'gate-lamps': [[8], 'The lamps are lit while any gate is not proved up.'],
  flashers: [[8], 'Both reds work exactly while the lamps are on and no amber is due.'],
  amber: [[8], 'The amber shows for its time as the lamps come on, and never after a restart.'],
  white: [
    [15],
    "The driver's white shows only for an expected train, on proof of all that it needs, and red otherwise.",
  ],
  'white-lock': [
    [15],
    'After a white light the road stays closed, until the train arrives or white has been out for its time.',
  ],
  'clear-lights': [[15], 'A green or clear light shows only while the lamps are out and nothing is cut out.'],
  bell: [[], 'The bell rings as its mode says, and at no other time.'],
  'exit-gates': [
    [14],
    'Exit gates fall after their delay, and rise when the call ends or an entrance sticks.',
  ],
  'no-trap': [
    [12, 14],
    'Exit gates fall only once the entrances are closing, and entrances rise only once the exits are opening.',
  ],
  glitch: [
    [12],
    'One wrong scan of a gate contact, a manual control, a control point or a section ends no warning, starts no hold and hides no train.',
  ],
  'motors-apart': [[], 'No gate is ever driven up and down together, or against its hold-clear.'],
  motors: [[], 'A motor runs to its limit contact, rests if the arm jams, and then tries again.'],
  preemption: [
    [6, 13],
    'Traffic signals are preempted from the first sign of a train until the gates start up.',
  ],
  'power-up': [[10], 'At power-up the crossing warns with its gates released, until its inputs prove clear.'],
  'dead-is-safe': [[9], 'Every open input wire reads as restrictive, and every dead output is safe.'],
  clears: [[], 'When nothing calls the gates rise, and once they are up the lamps go out.'],
  recovery: [[], 'From any state, clear track and normal controls bring the crossing back to normal.'],
  alarms: [[], 'Each alarm is latched by its own cause and by nothing else, however often it is cleared.'],
  indications: [[], 'Panel lamps, repeaters, locks and the lamp transfer show the truth.'],
} as const satisfies Record<string, readonly [rules: readonly number[], statement: string]>;

export type PropertyId = keyof typeof STATEMENTS;
