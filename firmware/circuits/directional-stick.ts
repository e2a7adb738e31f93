// Direction by stick relay: it picks as a train from one approach enters the island (rule 4).
import { back, front, parallel, series, type Coil, type Source } from './relays.ts';
import { entered, type TrackCircuit } from './track-repeater.ts';

/** The three sections that a train crossing in one direction meets, in order. */
export interface Route {
  entry: Pick<TrackCircuit, 'name' | 'relay'> & { repeater: Source };
  island: TrackCircuit;
  exit: TrackCircuit;
}

/** Wires `stick` to be up while the train on the island is known to have come from `entry`. */
export function directionalStick(stick: Coil, { entry, island, exit }: Route): void {
  const entryWasFirst = series(back(entry.relay), back(entry.repeater));
  const exitIsClear = series(front(exit.relay), front(exit.repeater));
  stick.coil(
    parallel(
      series(entered(island), entryWasFirst, exitIsClear),
      series(front(stick), back(island.quick().repeater)),
    ),
  );
}
