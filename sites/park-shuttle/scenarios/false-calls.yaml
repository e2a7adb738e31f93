name: Seven false calls before a train raise no false-call alarm, and eight after it do
duration: 4030 s
steps:
  # Each stray pulse closes the road until the reset button is pressed.
  - { at: 10 s, until: 11 s, set: { W: on } }
  - { at: 230 s, until: 232 s, set: { boathouse.reset: on } }
  - { at: 270 s, until: 271 s, set: { W: on } }
  - { at: 490 s, until: 492 s, set: { boathouse.reset: on } }
  - { at: 530 s, until: 531 s, set: { W: on } }
  - { at: 750 s, until: 752 s, set: { boathouse.reset: on } }
  - { at: 790 s, until: 791 s, set: { W: on } }
  - { at: 1010 s, until: 1012 s, set: { boathouse.reset: on } }
  - { at: 1050 s, until: 1051 s, set: { W: on } }
  - { at: 1270 s, until: 1272 s, set: { boathouse.reset: on } }
  - { at: 1310 s, until: 1311 s, set: { W: on } }
  - { at: 1530 s, until: 1532 s, set: { boathouse.reset: on } }
  - { at: 1570 s, until: 1571 s, set: { W: on } }
  - { at: 1790 s, until: 1792 s, set: { boathouse.reset: on } }
  # A real train starts the count again.
  - { at: 1830 s, train: { track: line, heading: right, speed: 6 mph, length: 40 ft } }
  - { at: 1950 s, until: 1951 s, set: { W: on } }
  - { at: 2170 s, until: 2172 s, set: { boathouse.reset: on } }
  - { at: 2210 s, until: 2211 s, set: { W: on } }
  - { at: 2430 s, until: 2432 s, set: { boathouse.reset: on } }
  - { at: 2470 s, until: 2471 s, set: { W: on } }
  - { at: 2690 s, until: 2692 s, set: { boathouse.reset: on } }
  - { at: 2730 s, until: 2731 s, set: { W: on } }
  - { at: 2950 s, until: 2952 s, set: { boathouse.reset: on } }
  - { at: 2990 s, until: 2991 s, set: { W: on } }
  - { at: 3210 s, until: 3212 s, set: { boathouse.reset: on } }
  - { at: 3250 s, until: 3251 s, set: { W: on } }
  - { at: 3470 s, until: 3472 s, set: { boathouse.reset: on } }
  - { at: 3510 s, until: 3511 s, set: { W: on } }
  - { at: 3730 s, until: 3732 s, set: { boathouse.reset: on } }
  - { at: 3770 s, until: 3771 s, set: { W: on } }
  - { at: 3990 s, until: 3992 s, set: { boathouse.reset: on } }
  - { at: 0 s, until: 3990 s, expect: { boathouse.alarm.false_calls: off } }
  - { at: 4020 s, expect: { boathouse.alarm.false_calls: on, boathouse.lights: off } }
