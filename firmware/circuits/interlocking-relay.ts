// Direction by interlocking relays. Each pairs one approach with the island, and its first side down wins.
//
// One relay across both approaches would take an engine standing beyond the road for the entry, and lock
// out a through train. Pairing each approach with the island, and asking both relays, cannot.
import type { Route } from './directional-stick.ts';
import { back, front, parallel, series, type Coil, type Sheet } from './relays.ts';
import { entered } from './track-repeater.ts';

/** Wires `crossing` to be up while the train on the island is known to have come from `entry`. */
export function interlockingRelays(sheet: Sheet, crossing: Coil, { entry, island, exit }: Route): void {
  const approachFirst = sheet.relay(`${entry.name}.IA`, `${entry.name} was down before ${island.name}`);
  approachFirst.coil(
    parallel(
      series(back(entry.relay), back(entry.repeater), front(island.repeater)),
      series(front(approachFirst), back(island.repeater)),
    ),
  );
  const islandFirst = sheet.relay(`${exit.name}.IX`, `${island.name} was down before ${exit.name}`);
  islandFirst.coil(
    parallel(
      series(entered(island), front(exit.relay), front(exit.repeater)),
      series(front(islandFirst), back(island.quick().repeater)),
    ),
  );
  crossing.coil(front(approachFirst), front(islandFirst));
}
