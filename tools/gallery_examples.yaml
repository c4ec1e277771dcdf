# The drawn figures of docs/figures.md. Between them they use every shape.
beam:
  about: A beam with supports, loads and dimensions.
  givens: {L: 6 m, a: 2 m, w: 5 kN/m, P: 12 kN, M0: 8 kN*m}
  figure: |
    points: {A: [0, 0], B: [L, 0], C: [L + a, 0], d: [0.6 * L, 0]}
    draw:
      - beam: [A, C]
      - pin: A
      - roller: B
      - {distributed: [A, d], start: 0, label: w}
      - {force: C, label: P}
      - {moment: B, turn: clockwise, label: M0}
      - {dimension: [A, B], label: L}
      - {dimension: [B, C], label: a}
bracket:
  about: Pinned bars on a wall, with an angle and a slanting force.
  givens: {L: 1.2 m, theta: 35 deg, F: 9 kN}
  figure: |
    points: {A: [0, 0], B: [L, 0], C: [0, L * tan(theta)]}
    draw:
      - truss: AB BC
      - {pin: A, ground: left}
      - {pin: C, ground: left}
      - {force: B, direction: -70, acts: pull, label: F}
      - {angle: [A, B, C], label: theta}
      - {dimension: [A, B], label: L}
frame:
  about: A frame with a built-in foot, a hinge and a tie.
  givens: {h: 3 m, b: 4 m, w: 2 kN/m}
  figure: |
    points: {A: [0, 0], B: [0, h], C: [b, h], D: [b, 0]}
    draw:
      - beam: [A, B, C]
      - bar: [C, D]
      - fixed: A
      - pin: D
      - hinge: [b / 2, h]
      - {distributed: [A, B], direction: right, label: w}
      - {dimension: [D, C], side: right, label: h}
      - {dimension: [B, C], side: above, label: b}
incline:
  about: Blocks, a rope and a pulley. Plain numbers will do for a drawing that is not to scale.
  givens: {theta: 30 deg, m1: 20 kg, m2: 15 kg}
  figure: |
    points:
      foot: [0, 0]
      corner: [8 * cos(theta), 0]
      top: [8 * cos(theta), 8 * sin(theta)]
      wheel: [8.6 * cos(theta), 8.6 * sin(theta)]
      upper: [4.5 * cos(theta), 4.5 * sin(theta)]
      lower: [8.6 * cos(theta) + 0.6, 1.8]
    draw:
      - {polygon: [foot, corner, top], fill: white}
      - wall: [[-0.5, 0], [9, 0]]
      - {block: upper, rests: true, tilt: theta, width: 1.6, height: 1.2, label: m1}
      - {block: lower, width: 1.1, height: 1.1, label: m2}
      - {pulley: wheel, radius: 0.6}
      - rope: [upper, wheel, lower]
      - {angle: [corner, foot, top], label: theta}
oscillator:
  about: A spring and a damper.
  givens: {m: 12 kg, k: 8 kN/m, c: 150 N*s/m}
  figure: |
    draw:
      - {wall: [[-3, 4], [3, 4]], ground: up}
      - {block: [0, -0.6], width: 5, height: 1.2, label: m}
      - {spring: [[-1.9, 4], [-1.9, 0]], label: k}
      - {damper: [[1.9, 4], [1.9, 0]], label: c}
      - {arrow: [[3.1, -0.6], [3.1, -1.8]], label: $x$}
tank:
  about: A tank and a pipe.
  givens: {H: 4 m, D: 50 mm}
  figure: |
    draw:
      - {tank: [[0, 0], [3, 4]], level: 3.3}
      - {pipe: [[3, 0.5], [8, 0.5]], flow: true, label: D}
      - {dimension: [[0, 0.5], [0, 3.3]], label: H}
      - {note: [1, 3.3], towards: up, label: "1"}
      - {note: [8.2, 0.5], towards: right, label: "2"}
piston:
  about: A piston in its cylinder.
  givens: {p: 300 kPa, F: 2 kN}
  figure: |
    draw:
      - {piston: [[0, 0], [8, 0]], bore: 3.5, rod: true, label: p}
      - {force: [8, 0], direction: left, acts: push, label: F}
plot:
  about: With `axes`, each direction has its own unit and scale.
  givens: {p1: 600 kPa, V1: 10 L, V2: 35 L, n: "1.3"}
  figure: |
    axes: {x: $V$, y: $p$}
    draw:
      - {curve: p1 * (V1 / V)^n, over: V, from: V1, to: V2, shaded: true}
      - {line: [[0, p1], [V1, p1]], style: dashed}
      - {dot: [V1, p1], label: p1}
      - {dot: [V2, p1 * (V1 / V2)^n], label: V2}
plate:
  about: Plain outlines, and numbered spots for a selection.
  givens: {b: 120 mm, h: 60 mm, r: 14 mm}
  figure: |
    draw:
      - polygon: [[0, 0], [b, 0], [b, h], [0, h]]
      - {circle: [b / 3, h / 2], radius: r, fill: white}
      - {arc: [b / 3, h / 2], radius: 1.5 * r, start: -60, end: 60, style: dashed}
      - {dimension: [[0, 0], [b, 0]], label: b}
      - {spot: [[b / 3, h / 2 + r], [b / 3 + 10 mm, h + 15 mm]], key: "1"}
      - {spot: [[b, h], [b + 15 mm, h + 15 mm]], key: "2"}
