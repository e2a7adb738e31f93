// Track relays and their slow-to-pick repeaters (rule 2).
//
// A track's masks are solved before its repeaters, and its calls after them. To a mask, then, a repeater
// still shows the previous scan, and "track relay down, repeater up" is the scan in which a train enters.
//
// Any shunt starts the pickup delay afresh, so a flicker just behind one train would hide the entry of the next.
// Whatever ends with an entry or a clearing therefore reads a second, quick repeater, which overlooks a shunt of
// one scan (rule 12). Its picking never opens the road, so a stall may hasten it.
import type { Contact } from './circuit.ts';
import {
  atLeast,
  atMost,
  back,
  front,
  not,
  parallel,
  series,
  type Coil,
  type RelayCase,
  type Sheet,
  type Source,
} from './relays.ts';

export interface TrackCircuit {
  name: string;
  /** The track relay: up while the section reads clear. */
  relay: Source;
  /** Up once the section has read clear for the pickup delay. */
  repeater: Coil;
  /** Mounted when first asked for, which must be before `wireRepeaters`. */
  quick(): QuickRepeater;
}

interface QuickRepeater {
  /** Up once the section would count as clear, but for shunts of one scan. */
  repeater: Coil;
  /** Up while the section reads clear, and that repeater has yet to pick. */
  picking?: Coil;
}

export function trackRelay(relays: RelayCase, section: string): Source {
  return relays.input(section, 'section', 0, `${section} reads clear`);
}

/** Closed for the one scan in which a clear section becomes occupied. For use before `wireRepeaters`. */
export function entered(section: TrackCircuit): Contact {
  return series(back(section.relay), front(section.repeater));
}

/** The same, and also as a train enters that only a flicker has kept from being seen to. It may end a mask, and never start one. */
export function perhapsEntered(section: TrackCircuit): Contact {
  return series(back(section.relay), front(section.quick().repeater));
}

/** Closed until the section counts as clear, or another train may have entered it. */
export function stillInUse(section: TrackCircuit): Contact {
  return series(back(section.repeater), not(perhapsEntered(section)));
}

/** Closed for the first scan in which a track circuit reads clear again. */
export function justLeft(section: TrackCircuit): Contact {
  const { repeater, picking } = section.quick();
  return picking ? series(front(section.relay), back(picking), back(repeater)) : parallel();
}

/** Closed while the section reads occupied, and did in the last scan, so that no flicker could account for it. */
export function stoodIn(section: TrackCircuit): Contact {
  const { repeater, picking } = section.quick();
  return series(back(section.relay), picking && series(back(picking), back(repeater)));
}

/**
 * Closed while a section does not count as clear, and no train is seen to stand in it. One that came now might not be
 * seen to enter it, so a mask that such a train must end may not start (rule 12).
 */
export function unsettled(section: TrackCircuit): Contact {
  return series(back(section.repeater), not(stoodIn(section)));
}

/** Closed while a section reads clear and does not yet count as clear. */
export function clearing(section: TrackCircuit): Contact {
  return series(front(section.relay), back(section.repeater));
}

/** The track circuits that one track's logic uses. */
export class TrackCircuits {
  private readonly sections = new Map<string, TrackCircuit>();
  private readonly quick = new Map<TrackCircuit, QuickRepeater>();
  private readonly sheet: Sheet;

  /** `counted` names the sections that sensors make, which cannot flicker. */
  constructor(
    private readonly relays: RelayCase,
    track: string,
    private readonly pickupDelayMs: number,
    private readonly derived: ReadonlyMap<string, Source>,
    private readonly counted: readonly string[],
  ) {
    this.sheet = relays.sheet('track repeaters', track);
  }

  get(name: string): TrackCircuit {
    if (!this.sections.has(name)) {
      const section: TrackCircuit = {
        name,
        repeater: this.sheet.timer(`${name}.TP`, `${name} counts as clear`, atLeast(this.pickupDelayMs)),
        relay: this.derived.get(name) ?? trackRelay(this.relays, name),
        quick: () =>
          this.quick.get(section) ?? this.quick.set(section, this.mountQuick(section)).get(section)!,
      };
      this.sections.set(name, section);
    }
    return this.sections.get(name)!;
  }

  all(): TrackCircuit[] {
    return [...this.sections.values()];
  }

  wireRepeaters(): void {
    for (const section of this.all()) {
      section.repeater.coil(front(section.relay));
      const quick = this.quick.get(section);
      if (!quick?.picking) continue;
      quick.repeater.coil(parallel(front(section.relay), front(quick.picking)));
      quick.picking.coil(front(section.relay), back(quick.repeater));
    }
  }

  private mountQuick({ name, repeater }: TrackCircuit): QuickRepeater {
    if (this.counted.includes(name)) return { repeater };
    const meaning = `${name} has read clear for the pickup delay, flickers aside`;
    return {
      repeater: this.sheet.timer(`${name}.TQ`, meaning, atMost(this.pickupDelayMs)),
      picking: this.sheet.relay(`${name}.TC`, `${name} has lately begun to read clear`),
    };
  }
}
