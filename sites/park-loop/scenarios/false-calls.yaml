name: Seven false calls before a train raise no false-call alarm, and eight after it do
duration: 2530 s
steps:
  # Each stray pulse closes the road until the reset button is pressed.
  - { at: 10 s, until: 11 s, set: { IN: on } }
  - { at: 130 s, until: 132 s, set: { pond.reset: on } }
  - { at: 170 s, until: 171 s, set: { IN: on } }
  - { at: 290 s, until: 292 s, set: { pond.reset: on } }
  - { at: 330 s, until: 331 s, set: { IN: on } }
  - { at: 450 s, until: 452 s, set: { pond.reset: on } }
  - { at: 490 s, until: 491 s, set: { IN: on } }
  - { at: 610 s, until: 612 s, set: { pond.reset: on } }
  - { at: 650 s, until: 651 s, set: { IN: on } }
  - { at: 770 s, until: 772 s, set: { pond.reset: on } }
  - { at: 810 s, until: 811 s, set: { IN: on } }
  - { at: 930 s, until: 932 s, set: { pond.reset: on } }
  - { at: 970 s, until: 971 s, set: { IN: on } }
  - { at: 1090 s, until: 1092 s, set: { pond.reset: on } }
  # A real train starts the count again.
  - { at: 1130 s, train: { track: loop, heading: right, speed: 6 mph, length: 40 ft } }
  - { at: 1250 s, until: 1251 s, set: { IN: on } }
  - { at: 1370 s, until: 1372 s, set: { pond.reset: on } }
  - { at: 1410 s, until: 1411 s, set: { IN: on } }
  - { at: 1530 s, until: 1532 s, set: { pond.reset: on } }
  - { at: 1570 s, until: 1571 s, set: { IN: on } }
  - { at: 1690 s, until: 1692 s, set: { pond.reset: on } }
  - { at: 1730 s, until: 1731 s, set: { IN: on } }
  - { at: 1850 s, until: 1852 s, set: { pond.reset: on } }
  - { at: 1890 s, until: 1891 s, set: { IN: on } }
  - { at: 2010 s, until: 2012 s, set: { pond.reset: on } }
  - { at: 2050 s, until: 2051 s, set: { IN: on } }
  - { at: 2170 s, until: 2172 s, set: { pond.reset: on } }
  - { at: 2210 s, until: 2211 s, set: { IN: on } }
  - { at: 2330 s, until: 2332 s, set: { pond.reset: on } }
  - { at: 2370 s, until: 2371 s, set: { IN: on } }
  - { at: 2490 s, until: 2492 s, set: { pond.reset: on } }
  - { at: 0 s, until: 2490 s, expect: { pond.alarm.false_calls: off } }
  - { at: 2520 s, expect: { pond.alarm.false_calls: on, pond.lights: off } }
