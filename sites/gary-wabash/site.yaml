# Wabash Railroad, Gary, Indiana, under the city's ordinance of 1946. West, toward Chicago, is on the left.
# The article gives the 35 mph limit and the times. Every length is assumed.
name: Gary, Wabash

tracks:
  # It leaves the main at the end of double track, just west of Washington Street.
  westward:
    max_speed: 15 mph # assumed, for the turnout
    sections: # lengths assumed
      - { name: 2AT, length: 500 ft }
      - { name: 2XM, length: 60 ft } # Madison Street
      - { name: 2CT, length: 300 ft }
      - { name: 2XA, length: 60 ft } # Adams Street
      - { name: 2DT, length: 480 ft }
  # The eastward main, which runs on as the single track.
  main:
    max_speed: 35 mph
    sections: # lengths assumed
      - { name: 1AT, length: 700 ft } # eastward trains wait here for a meet
      - { name: 1BT, length: 450 ft }
      - { name: 1XM, length: 60 ft }
      - { name: 1CT, length: 300 ft }
      - { name: 1XA, length: 60 ft }
      - { name: 1DT, length: 520 ft } # the turnout is at 2,050 ft
      - { name: XW, length: 60 ft } # Washington Street
      - { name: FT, length: 290 ft }
      - { name: XB, length: 110 ft } # Broadway
      - { name: GT, length: 450 ft }
      - { name: HT, length: 650 ft }
    treadles:
      - { name: VAN_BUREN, at: 100 ft } # the track instrument; place assumed

# The levers are in the tower at Broadway. Each serves two streets, and one of the two drives its lamps.
crossings:
  madison:
    tracks:
      westward: { left: [2AT], island: 2XM, right: [2CT, 2XA, 2DT] }
      main: { left: [1AT, 1BT], island: 1XM, right: [1CT, 1XA, 1DT, XW, FT] }
    gates: [north, south]
    bell: until_down
    timing: { prewarn: 4 s, gate_descent: 12 s }
    cutouts:
      - { type: time, sections: [1AT], after: 60 s, treadle: VAN_BUREN }
    levers:
      - { name: L1, track: main, release: on, lamps: on, lock: tower_lock }
      - { name: L2, track: westward, release: on, lamps: on, lock: tower_lock }
    panel:
      - { name: main_west, sections: [1AT, 1BT] }
      - { name: main_east, sections: [1CT, 1DT] }
      - { name: westward_west, sections: [2AT] }
      - { name: westward_east, sections: [2CT, 2DT] }
    board: nucleo-f411re
    expanders:
      tower: { chip: mcp23017, address: 0x20 }
    wiring:
      heartbeat: A10
      lights: B3
      lamp_a: B5
      lamp_b: B4
      bell: B10
      north.hold_clear: A8
      south.hold_clear: A9
      main_west: C7
      main_east: B6
      westward_west: A7
      westward_east: A6
      L2.auto_lamp: A0
      L2.start_lamp: A1
      L2.stop_lamp: A4
      L1.auto_lamp: B0
      L1.start_lamp: C1
      L1.stop_lamp: C0
      tower_lock: C2
      lamp_transfer: C3
      power_lamp: C4
      alarm: C5
      2AT: C6
      2XM: C8
      2CT: C9
      2XA: C10
      2DT: C11
      1AT: C12
      1BT: B1
      1XM: B2
      1CT: B7
      1XA: B12
      1DT: B13
      XW: B14
      FT: B15
      L2.start: A11
      L2.stop: A12
      L2.release: A15
      VAN_BUREN: D2
      L1.start: tower.A0
      L1.stop: tower.A1
      L1.release: tower.A2
      north.up: tower.A3
      north.down: tower.A4
      south.up: tower.A5
      south.down: tower.A6
      test: tower.B0
      door_open: tower.B1
      ac_power: tower.B2

  adams: # flashers only
    tracks:
      westward: { left: [2AT, 2XM, 2CT], island: 2XA, right: [2DT] }
      main: { left: [1AT, 1BT, 1XM, 1CT], island: 1XA, right: [1DT, XW, FT, XB, GT] }
    cutouts:
      - { type: time, sections: [1AT], after: 60 s, treadle: VAN_BUREN }
    levers:
      - { name: L1, track: main, release: on }
      - { name: L2, track: westward, release: on }
    board: nucleo-f401re
    wiring:
      heartbeat: A10
      lights: B3
      lamp_a: B5
      lamp_b: B4
      bell: B10
      lamp_transfer: A8
      power_lamp: A9
      alarm: C7
      2AT: B6
      2XM: A7
      2CT: A6
      2XA: A0
      2DT: A1
      1AT: A4
      1BT: B0
      1XM: C1
      1CT: C0
      1XA: C2
      1DT: C3
      XW: C4
      FT: C5
      XB: C6
      GT: C8
      L2.start: C9
      L2.stop: C10
      L2.release: C11
      VAN_BUREN: C12
      L1.start: B1
      L1.stop: B2
      L1.release: B7
      test: B12
      door_open: B13
      ac_power: B14

  washington:
    tracks:
      main: { left: [1BT, 1XM, 1CT, 1XA, 1DT], island: XW, right: [FT, XB, GT, HT] }
    gates: [north, south]
    bell: until_down
    timing: { prewarn: 3 s, gate_descent: 12 s }
    levers:
      - { name: L3, track: main, release: on }
      - { name: TRAINMAN, track: main, door: TRAINMAN_DOOR } # in the end of the case
    board: nucleo-f411re
    wiring:
      heartbeat: A10
      lights: B3
      lamp_a: B5
      lamp_b: B4
      bell: B10
      north.hold_clear: A8
      south.hold_clear: A9
      lamp_transfer: C7
      power_lamp: B6
      alarm: A7
      1BT: A6
      1XM: A0
      1CT: A1
      1XA: A4
      1DT: B0
      XW: C1
      FT: C0
      XB: C2
      GT: C3
      HT: C4
      L3.start: C5
      L3.stop: C6
      L3.release: C8
      TRAINMAN.start: C9
      TRAINMAN.stop: C10
      TRAINMAN_DOOR: C11
      north.up: C12
      north.down: B1
      south.up: B2
      south.down: B7
      test: B12
      door_open: B13
      ac_power: B14

  broadway:
    tracks:
      main: { left: [1CT, 1XA, 1DT, XW, FT], island: XB, right: [GT, HT] }
    gates: [north, south]
    bell: until_down
    timing: { prewarn: 4 s, gate_descent: 12 s }
    levers:
      - { name: L3, track: main, release: on, lamps: on, lock: tower_lock }
    repeaters: # three lamps on each 36 ft arm
      - { name: arm_tip }
      - { name: arm_middle, follows: lamp_a }
      - { name: arm_heel, follows: lamp_b }
    panel:
      - { name: single_west, sections: [FT] }
      - { name: single_east, sections: [GT, HT] }
    board: nucleo-f401re
    wiring:
      heartbeat: A10
      lights: B3
      lamp_a: B5
      lamp_b: B4
      bell: B10
      north.hold_clear: A8
      south.hold_clear: A9
      arm_tip: C7
      arm_middle: B6
      arm_heel: A7
      single_west: A6
      single_east: A0
      L3.auto_lamp: A1
      L3.start_lamp: A4
      L3.stop_lamp: B0
      tower_lock: C1
      lamp_transfer: C0
      power_lamp: C2
      alarm: C3
      1CT: C4
      1XA: C5
      1DT: C6
      XW: C8
      FT: C9
      XB: C10
      GT: C11
      HT: C12
      L3.start: B1
      L3.stop: B2
      L3.release: B7
      north.up: B12
      north.down: B13
      south.up: B14
      south.down: B15
      test: A11
      door_open: A12
      ac_power: A15
