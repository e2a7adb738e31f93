name: Nine trains are too many to count, and after a reset eight are counted in and out
duration: 330 s
steps:
  # The ninth pulse of the reed overflows the count.
  - { at: 5 s, until: 5.1 s, set: { IN: on } }
  - { at: 8 s, until: 8.1 s, set: { IN: on } }
  - { at: 11 s, until: 11.1 s, set: { IN: on } }
  - { at: 14 s, until: 14.1 s, set: { IN: on } }
  - { at: 17 s, until: 17.1 s, set: { IN: on } }
  - { at: 20 s, until: 20.1 s, set: { IN: on } }
  - { at: 23 s, until: 23.1 s, set: { IN: on } }
  - { at: 26 s, until: 26.1 s, set: { IN: on } }
  - { at: 29 s, until: 29.1 s, set: { IN: on } }
  - { at: 5.1 s, until: 28.9 s, expect: { pond.alarm: off } }
  - { at: 29.2 s, expect: { pond.alarm.sensor_fault: on } }
  - { at: 5.1 s, until: 150 s, expect: { pond.lights: on } }
  - { at: 150 s, until: 152 s, set: { pond.reset: on } }
  - { at: 165 s, until: 199 s, expect: { pond.lights: off } }
  # The path stays closed until the eighth has passed both beams.
  - { at: 200 s, until: 200.1 s, set: { IN: on } }
  - { at: 203 s, until: 203.1 s, set: { IN: on } }
  - { at: 206 s, until: 206.1 s, set: { IN: on } }
  - { at: 209 s, until: 209.1 s, set: { IN: on } }
  - { at: 212 s, until: 212.1 s, set: { IN: on } }
  - { at: 215 s, until: 215.1 s, set: { IN: on } }
  - { at: 218 s, until: 218.1 s, set: { IN: on } }
  - { at: 221 s, until: 221.1 s, set: { IN: on } }
  - { at: 250 s, until: 252 s, set: { NEAR: on } }
  - { at: 251 s, until: 253 s, set: { OUT: on } }
  - { at: 255 s, until: 257 s, set: { NEAR: on } }
  - { at: 256 s, until: 258 s, set: { OUT: on } }
  - { at: 260 s, until: 262 s, set: { NEAR: on } }
  - { at: 261 s, until: 263 s, set: { OUT: on } }
  - { at: 265 s, until: 267 s, set: { NEAR: on } }
  - { at: 266 s, until: 268 s, set: { OUT: on } }
  - { at: 270 s, until: 272 s, set: { NEAR: on } }
  - { at: 271 s, until: 273 s, set: { OUT: on } }
  - { at: 275 s, until: 277 s, set: { NEAR: on } }
  - { at: 276 s, until: 278 s, set: { OUT: on } }
  - { at: 280 s, until: 282 s, set: { NEAR: on } }
  - { at: 281 s, until: 283 s, set: { OUT: on } }
  - { at: 285 s, until: 287 s, set: { NEAR: on } }
  - { at: 286 s, until: 288 s, set: { OUT: on } }
  - { at: 204.2 s, until: 288 s, expect: { pond.north.hold_clear: off } }
  - { at: 305 s, until: 330 s, expect: { pond.lights: off } }
