# A dimension that several positions share is typed once, as &name, and used again as *name.
format: 1
language: de
detail: compact
load_path: true
project:
  title: {de: Wohnhaus in Holztafelbauart (Beispielprojekt), en: Timber-frame house (example project)}
  number: 2026-002
  office: {de: Beispielbüro für Tragwerksplanung, en: Example structural engineers}
  date: 2026-12-24
  remarks:
    de: |
      Dies ist ein **Beispiel**. Das Haus gibt es nicht, und niemand hat diese Berechnung geprüft. Die Werte der
      Verbinder, der Platten und des Baugrunds sind angenommen.

      Das Haus hat zwei Geschosse und keinen Keller. Die Sparren liegen auf den Traufwänden und der Firstpfette, die
      Deckenbalken auf den Traufwänden und zwei Stahlträgern. Pfette und Stahlträger liegen auf den Giebelwänden und
      auf einer Stütze in Hausmitte. Dach und Decke sind Scheiben, und die Außenwände steifen das Haus aus. Der Balkon
      steht auf eigenen Stützen.

      Jede Position übernimmt die Auflagerkräfte der vorigen, bis zum Baugrund. Gleiche und spiegelgleiche Bauteile
      haben dieselbe Position. Wo sich ein Rechengang wiederholt, stehen nur Eingaben und Ergebnisse.

      Nicht Teil des Beispiels sind die Treppe, das Geländer, die Bodenplatte (sie liegt frei auf dem Baugrund), die
      Dübel im Beton, die Stöße der Scheibengurte, die Anschlüsse quer zu den Wänden, der Anschluss der Scheiben und des
      Balkons an die Wände und die Brandschutzbekleidung von Wänden und Stahlträgern.
    en: |
      This is an **example**. The house does not exist, and nobody has checked this calculation. The values of the
      connectors, the boards and the soil are assumed.

      The house has two storeys and no cellar. The rafters rest on the eaves walls and the ridge purlin, and the
      joists on the eaves walls and two steel beams. Purlin and steel beams rest on the gable walls and on a column
      in the middle of the house. Roof and floor are diaphragms, and the outer walls brace the house. The balcony
      stands on posts of its own.

      Each position takes the reactions of those before it, down to the soil. Members that are alike or mirrored share
      a position. Where a calculation repeats itself, only its inputs and results are printed.

      The example leaves out the stair, the railing, the ground slab (which lies on the soil by itself), the anchors
      in the concrete, the splices of the diaphragms' chords, the joints across the walls, the joints of the diaphragms
      and the balcony to the walls, and the fire cladding of walls and steel beams.

defaults:
  code: DE-2013
  service_class: 1
  material: C24
  load_duration: each
  # Nobody walks on the roof in snow or in a storm.
  rafter: &roof_access {exclusive: [[imposed_H, snow], [imposed_H, wind]]}
  beam: *roof_access
  column: *roof_access
  shear_wall: *roof_access
  footing: *roof_access

products:
  Sparrenanker:
    type: connector
    approval: &example {de: Beispielwerte, en: example values}
    fasteners: {de: "Paar, 16 Nägel 4,0 × 40", en: "pair, 16 nails 4.0 × 40"}
    rho_a: 350 kg/m³
    R_1_k: 8 kN
    R_3_k: 4 kN
  Lasche:
    type: connector
    approval: *example
    fasteners: {de: "Paar, 32 Nägel 4,0 × 50", en: "pair, 32 nails 4.0 × 50"}
    rho_a: 350 kg/m³
    R_1_k: 24 kN
  Balkenschuh:
    type: connector
    approval: *example
    fasteners: {de: "22 Nägel 4,0 × 50", en: "22 nails 4.0 × 50"}
    rho_a: 350 kg/m³
    R_1_k: 25 kN
  Zuganker:
    type: connector
    approval: *example
    fasteners: {de: "20 Nägel 4,0 × 50", en: "20 nails 4.0 × 50"}
    rho_a: 350 kg/m³
    R_1_k: 40 kN
    R_1_steel_k: 45 kN
  Winkel:
    type: connector
    approval: *example
    fasteners: {de: "14 Nägel 4,0 × 50", en: "14 nails 4.0 × 50"}
    rho_a: 350 kg/m³
    R_3_k: 8 kN

positions:
  - id: PP
    type: pdf
    title: {de: Positionsplan, en: Position plan}
    file: plan.pdf
    labels:
      - {position: D1, page: 1, x: 62 %, y: 24 %}
      - {position: D3, page: 1, x: 38 %, y: 30 %}
      - {position: D4, page: 1, x: 51 %, y: 33 %}
      - {position: D5, page: 1, x: 50 %, y: 43 %}
      - {position: T1, page: 1, x: 35 %, y: 43 %}
      - {position: T2, page: 1, x: 20 %, y: 36 %}
      - {position: A3, page: 1, x: 62 %, y: 38 %}
      - {position: D2, page: 1, x: 67 %, y: 70 %}
      - {position: D6, page: 1, x: 51 %, y: 65 %}
      - {position: E1, page: 2, x: 62 %, y: 20 %}
      - {position: E2, page: 2, x: 38 %, y: 22 %}
      - {position: E3, page: 2, x: 44 %, y: 17 %}
      - {position: E5, page: 2, x: 63 %, y: 26 %}
      - {position: E6, page: 2, x: 51 %, y: 29 %}
      - {position: E7, page: 2, x: 50 %, y: 39 %}
      - {position: T3, page: 2, x: 35 %, y: 39 %}
      - {position: T4, page: 2, x: 20 %, y: 32 %}
      - {position: A4, page: 2, x: 62 %, y: 34 %}
      - {position: B1, page: 2, x: 50 %, y: 45 %}
      - {position: B2, page: 2, x: 50 %, y: 51 %}
      - {position: B3, page: 2, x: 63 %, y: 49 %}
      - {position: F1, page: 2, x: 38 %, y: 79 %}
      - {position: F2, page: 2, x: 34 %, y: 68 %}
      - {position: F3, page: 2, x: 50 %, y: 65 %}
      - {position: F4, page: 2, x: 64 %, y: 90 %}

  - {id: "1", type: chapter, title: {de: Einwirkungen, en: Actions}}

  - id: L1
    type: build_up
    title: {de: Dachaufbau, en: Roof build-up}
    detail: full
    layers:
      - {material: concrete_tiles}
      - {text: {de: Lattung und Konterlattung, en: Battens and counter battens}, g: 0.06 kN/m²}
      - {material: underlay}
      - {text: OSB/3, t: &roof_board 18 mm, gamma: &osb 6.5 kN/m³}
      - {material: fibre_insulation, t: 220 mm}
      - {material: plasterboard, t: 12.5 mm}

  - id: L2
    type: build_up
    title: {de: Deckenaufbau, en: Floor build-up}
    detail: full
    layers:
      - {text: {de: Belag, en: Finish}, g: 0.15 kN/m², t: 15 mm}
      - {material: cement_screed, t: &screed 50 mm}
      - {material: fibre_insulation, t: 30 mm}
      - {text: {de: Schüttung, en: Ballast}, t: 30 mm, gamma: 15 kN/m³}
      - {text: OSB/3, t: &floor_board 25 mm, gamma: *osb}

  - id: L3
    type: build_up
    title: {de: Außenwand ohne Rippen und tragende Beplankung, en: Outer wall without its frame and sheathing}
    detail: full
    layers:
      - {text: {de: Putz, en: Render}, t: 8 mm, gamma: 15 kN/m³}
      - {text: {de: Holzfaserplatte, en: Wood-fibre board}, t: 60 mm, gamma: 2 kN/m³}
      - {material: fibre_insulation, t: &stud_depth 160 mm}
      - {material: plasterboard, t: 12.5 mm}

  - {id: L4, type: imposed, title: {de: Nutzlast der Decke, en: Imposed load on the floor}, use: A3, partitions: 3 kN/m}
  - {id: L5, type: imposed, title: {de: Nutzlast des Balkons, en: Imposed load on the balcony}, use: Z, category: A}
  - {id: L6, type: imposed, title: {de: Nutzlast des Dachs, en: Imposed load on the roof}, use: H}

  - id: L7
    type: snow
    title: {de: Schnee, en: Snow}
    detail: full
    zone: 2
    altitude: &altitude 380 m
    lowland: false
    roof: duopitch
    pitch: &pitch 25°
    snow_guards: true

  - id: L8
    type: wind
    title: Wind
    detail: full
    zone: 2
    terrain: inland
    altitude: *altitude
    height: 7.6 m
    length: &length 10 m
    width: &width 8 m
    roof: duopitch
    pitch: *pitch
    storeys: [2.9 m, 5.5 m]

  - {id: "2", type: chapter, title: {de: Dach, en: Roof}}

  - id: D1
    type: rafter
    title: {de: Sparren, en: Rafters}
    detail: full
    <<: &rafters {b: 60 mm, h: 220 mm, spacing: &grid 625 mm}
    pitch: *pitch
    spans: [0.6 m, &half_width 4 m]
    supports: [free, pinned, roller]
    birdsmouth: 30 mm
    lateral_restraint: continuous
    loads:
      - {from: L1}
      - {from: L6}
      - {from: L7}
      - {from: L8}

  - id: D2
    type: connector
    title: {de: Sparrenanker an der Traufe, en: Rafter anchors at the eaves}
    product: Sparrenanker
    F_1_d: from D1.R_A_d_min
    F_3_d: from D1.H_A_d
    across_grain: []

  - id: D3
    type: beam
    title: {de: Firstpfette, en: Ridge purlin}
    material: GL24h
    b: &purlin_width 160 mm
    h: &purlin_depth 320 mm
    spans: [&half_length 5 m, *half_length]
    bearing_length: [*stud_depth, &post_depth 260 mm, *stud_depth]
    lateral_restraint: *grid
    loads:
      - {reaction: D1.B, spacing: true, factor: 2}

  - id: D4
    type: column
    title: {de: Firststütze, en: Ridge post}
    detail: summary
    b: *purlin_width
    h: *post_depth
    length: &post 4.0 m
    l_ef_y: *post
    l_ef_z: *post
    loads:
      - {reaction: D3.B}

  - id: D5
    type: beam
    title: {de: Sturz im Obergeschoss, en: Lintel in the upper storey}
    detail: summary
    b: *stud_depth
    h: 160 mm
    spans: [&opening 2.5 m]
    bearing_length: 60 mm
    lateral_restraint: supports
    loads:
      - {reaction: D1.A, spacing: true, horizontal: false}

  - id: D6
    type: connector
    title: {de: Anker an Kopf und Fuß der Firststütze, en: Anchors at both ends of the ridge post}
    product: Lasche
    F_1_d: from D3.R_B_d_min
    carrier: {material: GL24h, b: *purlin_width, h: *purlin_depth, h_e_1: 240 mm}

  - id: D7
    type: connector
    title: {de: Sparrenanker am First, en: Rafter anchors at the ridge}
    detail: summary
    product: Sparrenanker
    F_1_d: from D1.R_B_d_min
    across_grain: []

  - id: D8
    type: connector
    title: {de: Anker der Firstpfette am Giebel, en: Anchors of the purlin at the gables}
    detail: summary
    product: Sparrenanker
    F_1_d: from D3.R_A_d_min
    carrier: {material: GL24h, b: *purlin_width, h: *purlin_depth, h_e_1: 160 mm, d: 4 mm, t_pen: 38 mm}

  - {id: "3", type: chapter, title: {de: Decke über dem Erdgeschoss, en: Floor above the ground storey}}

  - id: E1
    type: beam
    title: {de: Deckenbalken, en: Joists}
    detail: full
    <<: &joists {b: 100 mm, h: &joist_depth 240 mm, spacing: *grid}
    spans: [*half_width]
    bearing_length: &on_flange 65 mm
    lateral_restraint: continuous
    vibration: &vibration
      demand: lower
      width: *half_length
      screed: {t: *screed, E: 25000 N/mm²}
      girder: {position: E5}
    fire: {duration: &F30 30 min, sides: 3}
    loads:
      - {from: L2}
      - {from: L4}

  - id: E2
    type: beam
    title: {de: Wechsel am Treppenloch, en: Trimmer at the stair opening}
    b: 80 mm
    h: *joist_depth
    spans: [2.5 m]
    spacing: 1.5 m
    bearing_length: 60 mm
    lateral_restraint: continuous
    loads:
      - {from: L2}
      - {from: L4}

  - id: E3
    type: beam
    title: {de: Balken neben dem Treppenloch, en: Joists beside the stair opening}
    remarks:
      de: >
        Für Unterzug und Wände läuft die Decke über das Treppenloch durch. Das steht für die Last der Treppe.
      en: >
        For the steel beam and the walls, the floor runs on across the stair opening. That stands for the stair's load.
    b: &trimming_width 140 mm
    h: *joist_depth
    spans: [*half_width]
    spacing: *grid
    bearing_length: *on_flange
    lateral_restraint: continuous
    vibration: *vibration
    loads:
      - {from: L2}
      - {from: L4}
      - {reaction: E2.A, at: 3 m}

  - id: E4
    type: connector
    title: {de: Balkenschuh des Wechsels, en: Hanger of the trimmer}
    product: Balkenschuh
    F_1_d: from E2.R_A_d
    carrier: {b: *trimming_width, h: *joist_depth, h_e_1: 180 mm}

  - id: E5
    type: steel_beam
    title: {de: Unterzug, en: Steel beam}
    section: IPE 270
    steel: S235
    spans: [*half_length]
    bearing_length: 100 mm
    lateral_restraint: *grid
    loads:
      - {reaction: E1.B, spacing: true, factor: 2}

  - id: E6
    type: column
    title: {de: Stütze im Erdgeschoss, en: Column in the ground storey}
    b: *purlin_width
    h: *post_depth
    length: &storey 2.6 m
    l_ef_y: *storey
    l_ef_z: *storey
    fire: {duration: *F30, sides: 4}
    loads:
      - {reaction: D4.A}
      - {reaction: E5.B, factor: 2}

  - id: E7
    type: beam
    title: {de: Sturz im Erdgeschoss, en: Lintel in the ground storey}
    b: *stud_depth
    h: 200 mm
    spans: [*opening]
    bearing_length: 60 mm
    lateral_restraint: supports
    loads:
      - {reaction: E1.A, spacing: true}
      - {from: L3, spacing: *storey}

  - {id: "4", type: chapter, title: {de: Aussteifung, en: Bracing}}

  - id: A1
    type: bracing
    title: {de: Aussteifung des Obergeschosses, en: Bracing of the upper storey}
    l_x: *length
    l_y: *width
    walls:
      - {id: X1, direction: x, at: 0 m, start: 0 m, shear_wall: T1}
      - {id: X2, direction: x, at: 0 m, start: &second_pier 6.25 m, shear_wall: T1}
      - {id: X3, direction: x, at: *width, start: 0 m, shear_wall: T1}
      - {id: X4, direction: x, at: *width, start: *second_pier, shear_wall: T1}
      - {id: Y1, direction: y, at: 0 m, shear_wall: T2}
      - {id: Y2, direction: y, at: *length, shear_wall: T2}
    loads:
      - {action: wind, H_y: from L8.V_w_0_2}
      - {action: wind, H_x: from L8.V_w_90_2}
      - {action: permanent, q: from L1.g_k}
      - {action: snow, q: from L7.s}

  - id: A2
    type: bracing
    title: {de: Aussteifung des Erdgeschosses, en: Bracing of the ground storey}
    l_x: *length
    l_y: *width
    walls:
      - {id: X1, direction: x, at: 0 m, start: 0 m, shear_wall: T3}
      - {id: X2, direction: x, at: 0 m, start: *second_pier, shear_wall: T3}
      - {id: X3, direction: x, at: *width, start: 0 m, shear_wall: T3}
      - {id: X4, direction: x, at: *width, start: *second_pier, shear_wall: T3}
      - {id: Y1, direction: y, at: 0 m, shear_wall: T4}
      - {id: Y2, direction: y, at: *length, shear_wall: T4}
    loads:
      - {action: wind, H_y: from L8.V_w_0_1}
      - {action: wind, H_x: from L8.V_w_90_1}
      - {action: permanent, q: from L1.g_k}
      - {action: permanent, q: from L2.g_k}
      - {action: imposed_A, q: from L4.q_k}
      - {action: snow, q: from L7.s}

  - id: A3
    type: diaphragm
    title: {de: Dachscheibe, en: Roof diaphragm}
    remarks:
      de: >
        Nur eine Dachhälfte ist angesetzt. Der Wind auf den Giebel ist kleiner und hat die kürzere Stützweite.
      en: >
        Only one half of the roof counts. The wind on the gable is less, and has the shorter span.
    length: *length
    width: *half_width
    blocked: true
    joists: *rafters
    chords: &chords {b: 60 mm, h: *stud_depth}
    sheathing: {panel: OSB/3, t: *roof_board, f_v_k: &f_v_k 6.8 N/mm²}
    fastener: {type: nail, d: 2.8 mm, length: 65 mm, f_u_k: 600 N/mm², spacing: 100 mm}
    loads:
      - {from: A1, direction: y}

  - id: A4
    type: diaphragm
    title: {de: Deckenscheibe, en: Floor diaphragm}
    remarks:
      de: >
        Nur die Hälfte ohne Treppenloch ist angesetzt.
      en: >
        Only the half without the stair opening counts.
    detail: summary
    length: *length
    width: *half_width
    blocked: true
    joists: *joists
    chords: *chords
    sheathing: {panel: OSB/3, t: *floor_board, f_v_k: *f_v_k}
    fastener: {type: nail, d: 2.8 mm, length: 65 mm, f_u_k: 600 N/mm², spacing: 125 mm}
    loads:
      - {action: wind, H: from L8.F_w_0_1}

  - {id: "5", type: chapter, title: {de: Wände, en: Walls}}

  - id: T1
    type: shear_wall
    title: {de: Traufwand im Obergeschoss, en: Eaves wall in the upper storey}
    detail: summary
    remarks:
      de: >
        Die Horizontalkraft der Sparren und der Wind auf die Wand gehen in die Scheiben. Beide sind in der Windlast
        von Pos. A1 und A2 enthalten.
      en: >
        The rafters' horizontal force and the wind on the wall go into the diaphragms. Both are part of the wind load
        in Pos. A1 and A2.
    length: &pier 3.75 m
    height: *storey
    z: &pier_z 3.6 m
    opening: *opening
    <<: &wall
      studs: &studs {b: 60 mm, h: *stud_depth, spacing: *grid, b_end: 120 mm}
      sheathing: &boards {panel: OSB/3, t: 15 mm, width: 1250 mm, sides: 1, f_v_k: *f_v_k, G_mean: 1080 N/mm², rho_mean: 600 kg/m³}
      fastener: &staples {type: staple, d: 1.53 mm, length: 50 mm, crown_angle: 45°, spacing: 100 mm}
    loads:
      - {from: L3}
      - {reaction: D1.A, spacing: true}
      - {reaction: D5.A, at: *pier}
      - {from: L8}
      - {from: A1}

  - id: T2
    type: shear_wall
    title: {de: Giebelwand im Obergeschoss, en: Gable wall in the upper storey}
    remarks:
      de: >
        Die Wand ist mit ihrer Höhe am First gerechnet. Der Wind auf sie geht in die Scheiben, und ist in Pos. A1 und
        A2 enthalten.
      en: >
        The wall is calculated with its height at the ridge. The wind on it goes into the diaphragms, and is part of
        Pos. A1 and A2.
    length: *width
    height: 4.4 m
    z: &gable_z 7.85 m
    <<: *wall
    sheathing: {<<: *boards, horizontal_joint: true}
    fastener: {<<: *staples, spacing: 75 mm}
    studs: {<<: *studs, b_post: *purlin_width}
    loads:
      - {from: L3}
      - {reaction: D3.A, at: *half_width}
      - {from: L8}
      - {from: A1}

  - id: T3
    type: shear_wall
    title: {de: Traufwand im Erdgeschoss, en: Eaves wall in the ground storey}
    detail: full
    length: *pier
    height: *storey
    z: *pier_z
    opening: *opening
    floor_depth: &floor_depth 265 mm
    anchors: 3
    <<: *wall
    loads:
      - {from: L3}
      - {reaction: T1.A}
      - {reaction: E1.A, spacing: true}
      - {reaction: E7.A, at: *pier}
      - {from: L8}
      - {from: A2}

  - id: T4
    type: shear_wall
    title: {de: Giebelwand im Erdgeschoss, en: Gable wall in the ground storey}
    length: *width
    height: *storey
    z: *gable_z
    floor_depth: *floor_depth
    anchors: 8
    <<: *wall
    fastener: {<<: *staples, spacing: 65 mm}
    studs: {<<: *studs, b_post: 280 mm}
    loads:
      - {from: L3}
      - {reaction: T2.A}
      - {reaction: E5.A, at: *half_width}
      - {from: L8}
      - {from: A2}

  - id: T5
    type: connector
    title: {de: Zuganker der Traufwände, en: Hold-downs of the eaves walls}
    product: Zuganker
    F_1_d: from T3.Z_d
    across_grain: []

  - id: T6
    type: connector
    title: {de: Zuganker der Giebelwände, en: Hold-downs of the gable walls}
    product: Zuganker
    F_1_d: from T4.Z_d
    across_grain: []

  - id: T7
    type: connector
    title: {de: Schubanker der Schwellen, en: Shear anchors of the sills}
    product: Winkel
    F_3_d: from T4.V_1_d
    across_grain: []

  - id: T8
    type: connector
    title: {de: Zuganker zwischen den Geschossen, en: Hold-downs between the storeys}
    remarks:
      de: Dieselben Laschen halten die Traufwände, deren Kraft kleiner ist.
      en: The same straps hold the eaves walls, whose force is less.
    detail: summary
    product: Lasche
    F_1_d: from T2.Z_d
    across_grain: []

  - {id: "6", type: chapter, title: {de: Balkon, en: Balcony}}

  - id: B1
    type: beam
    title: {de: Balkonbalken, en: Balcony joists}
    service_class: 3
    b: 60 mm
    h: 140 mm
    spans: [2 m]
    spacing: 500 mm
    bearing_length: 120 mm
    lateral_restraint: supports
    loads:
      - {action: permanent, q: 0.3 kN/m², text: {de: Bohlen, en: Decking}}
      - {from: L5}

  - id: B2
    type: beam
    title: {de: Balkonträger, en: Balcony beams}
    detail: summary
    service_class: 3
    b: 120 mm
    h: 220 mm
    spans: [3 m]
    bearing_length: 120 mm
    lateral_restraint: supports
    loads:
      - {reaction: B1.A, spacing: true}
      - {action: permanent, q: 0.3 kN/m, text: {de: Geländer, en: Railing}}

  - id: B3
    type: column
    title: {de: Balkonstützen, en: Balcony posts}
    detail: summary
    service_class: 3
    b: 120 mm
    h: 120 mm
    length: *storey
    l_ef_y: *storey
    l_ef_z: *storey
    loads:
      - {reaction: B2.A, e_z: 30 mm}

  - {id: "7", type: chapter, title: {de: Gründung, en: Foundations}}

  - id: F1
    type: footing
    title: {de: Streifenfundament der Traufwände, en: Strip under the eaves walls}
    shape: strip
    b: 500 mm
    l: *half_length
    b_c: *stud_depth
    <<: &ground
      h: 800 mm
      embedment: 800 mm
      concrete: C20/25
      sigma_R_d: 210 kN/m²
      soil_report: {de: Annahme für dieses Beispiel, en: assumed for this example}
      delta: 30°
    loads:
      - {reaction: T3.A}

  - id: F2
    type: footing
    title: {de: Streifenfundament der Giebelwände, en: Strip under the gable walls}
    detail: summary
    shape: strip
    b: 800 mm
    b_c: *stud_depth
    <<: *ground
    loads:
      - {reaction: T4.A}

  - id: F3
    type: footing
    title: {de: Einzelfundament der Stütze, en: Pad under the column}
    detail: full
    shape: pad
    b: 1.2 m
    l: 1.2 m
    b_c: *purlin_width
    l_c: *post_depth
    <<: *ground
    loads:
      - {reaction: E6.A}

  - id: F4
    type: footing
    title: {de: Einzelfundamente des Balkons, en: Pads under the balcony}
    detail: summary
    shape: pad
    b: 400 mm
    l: 400 mm
    b_c: 120 mm
    l_c: 120 mm
    <<: *ground
    loads:
      - {reaction: B3.A}
