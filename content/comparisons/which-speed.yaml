# Model-written. No railway has approved it.
id: which-speed
title: Which speed?
summary: >-
  The speed limits in the rules, set side by side. Each is the highest speed allowed, and any lower restriction on the
  line still applies.
tables:
  - title: When communication has failed
    columns: [Case, Clear view, Restricted view]
    rows:
      - cells:
          - "Opening communication on T/B 602"
          - "{opening-kmph} km/h by day"
          - "{opening-restricted-kmph} km/h, and always at night"
        clauses: [SR 6.02.04(6)(a)]
      - cells: ["On T/B 602 in fog, a storm or a dust storm", "Does not apply", "Walking pace, behind two men on foot"]
        clauses: [SR 6.02.04(6)(a)]
      - cells: ["The engine's return on T/G 602 or T/H 602", "Booked speed", "No special limit"]
        clauses: [SR 6.02.04(13)]
      - cells:
          - "Second and later trains of a series on a single line"
          - "{following-kmph} km/h on the straight"
          - "{following-restricted-kmph} km/h"
        clauses: [SR 6.02.04(18)]
      - cells:
          - "Every train on T/C 602, on a double line"
          - "{double-line-kmph} km/h on the straight"
          - "{double-line-restricted-kmph} km/h"
        clauses: [SR 6.02.03(3)]
    tip: >-
      A vehicle on T/B 602 may meet another head on, so it goes slowest. A following train can only catch up with one
      that is going the same way. Night alone lowers the limit on T/B 602, but not on T/C 602 or in a series.
  - title: When a line is obstructed
    columns: [Case, Highest speed, Condition]
    rows:
      - cells: ["Into an obstructed section on T/A 602", "{relief-kmph} km/h", "In daylight, with good visibility"]
        clauses: [SR 6.02.05(a)(ii), SC 11/2023]
      - cells:
          - "Into an obstructed section on T/A 602"
          - "{relief-restricted-kmph} km/h"
          - "At night, or with less than 800 m of clear view"
        clauses: [SR 6.02.05(a)(ii), SC 11/2023]
      - cells:
          - "Against the traffic on T/A 602"
          - "{relief-kmph} km/h or {relief-restricted-kmph} km/h"
          - "The same conditions as above"
        clauses: [SR 6.02.05(g)(ii)]
      - cells:
          - "Following another train back from the site"
          - "{from-site-kmph} km/h"
          - "{from-site-minutes} minutes behind it"
        clauses: [SR 6.02.05(d)(iii)]
      - cells: ["First train on T/D 602", "{first-train-kmph} km/h", "By day or night"]
        clauses: [SR 6.02.01(11)]
      - cells: ["Later trains on T/D 602", "Booked speed", "Engineering restrictions still apply"]
        clauses: [SR 6.02.01(11)]
      - cells:
          - "Over suspect track, with no engineering official"
          - "{suspect-track-kmph} km/h"
          - "The first train stops dead and checks it. Later ones keep the limit until the track is certified"
        clauses: [SR 6.07.01(e)]
      - cells:
          - "A disabled train that can move after help was asked for"
          - "Walking pace"
          - "Protected at least 400 m ahead, and likewise in rear"
        clauses: [GR 6.05]
      - cells:
          - "An engine going back against the traffic for its rear portion"
          - "No figure"
          - "Cautiously, whistling often"
        clauses: [GR 6.09(11)]
    tip: >-
      On T/D 602 only the first train is slowed, because every train has Line Clear. On T/C 602 no train has Line Clear,
      so every one is slowed.
  - title: Fog and defective engines
    columns: [Case, Highest speed, Condition]
    rows:
      - cells: ["Fog or a storm, Absolute Block", "60 km/h", "In normal working"]
        clauses: [SR 4.08/1]
      - cells: ["Fog or a storm, automatic signalling", "30 km/h", "In normal working"]
        clauses: [SR 4.08/1]
      - cells: ["Head light failed, broad or metre gauge", "40 km/h", "In darkness or fog, with the marker lights lit"]
        clauses: [SR 4.14/2]
      - cells:
          - "The same, where engineering signals are of the reflective type"
          - "40 km/h, or the section's severest temporary restriction"
          - "Whichever is lower"
        clauses: [GR 4.14(5)]
      - cells: ["Head light failed, narrow gauge", "15 km/h", "In darkness or fog, with the marker lights lit"]
        clauses: [SR 4.14/2]
      - cells:
          - "Horn or whistle failed on the way"
          - "25 km/h with a clear view, otherwise 10 km/h"
          - "Only if there is no relief engine and the Power or Traction Loco Controller allows it"
        clauses: [SR 4.50/2]
      - cells:
          - "Speedometer failed on the way"
          - "10% below the speed otherwise allowed"
          - "Judged by watch and kilometre posts"
        clauses: [GR 4.08(1), SR 4.14/6]
      - cells:
          - "Electric engine driven from the trailing cab"
          - "40 km/h"
          - "The leading cab's controls are defective. The Loco Pilot stays in that cab"
        clauses: [SR 4.21/1, GR 4.21(2)(b)]
      - cells: ["EMU driven from another cab", "15 km/h", "The Guard rides in the leading cab"]
        clauses: [SR 4.21/1]
      - cells:
          - "Steam engine running tender first"
          - "25 km/h"
          - "Special instructions may raise it to 40 km/h at most. With passengers they must be approved ones"
        clauses: [GR 4.13]
  - title: Points and stations
    columns: [Case, Highest speed, Condition]
    rows:
      - cells: ["Non-interlocked facing points", "15 km/h", "No exception"]
        clauses: [GR 4.10(1)]
      - cells:
          - "Interlocked facing points, on the straight"
          - "As the standard of interlocking allows"
          - "A turnout has its own limit"
        clauses: [GR 4.10(2)]
      - cells: ["Turnouts and crossovers", "15 km/h", "Approved special instructions may allow more"]
        clauses: [GR 4.10(1)]
      - cells:
          - "Turnout of 1 in 12, or 1 in 8½ with curved or symmetrical split switches"
          - "15 km/h"
          - "Broad gauge. Also when running through such a loop"
        clauses: [SR 4.11/1(a), SR 4.11/1(c)]
      - cells: ["Turnout or emergency crossover of 1 in 8½ with straight switches", "10 km/h", "Broad gauge"]
        clauses: [SR 4.11/1(a)]
      - cells:
          - "Into or out of a goods loop, or a loop with those straight switches"
          - "10 km/h"
          - "The train must stop there, and may not run through"
        clauses: [SR 4.11/1(d)]
      - cells: ["Motor trolley over points and crossings", "15 km/h", "Broad gauge, on the straight or the turnout"]
        clauses: [SR 4.11/1(a)]
      - cells:
          - "Running through an interlocked station on a line that is not isolated"
          - "50 km/h"
          - "Approved special instructions may set less. All shunting stops"
        clauses: [GR 4.11]
      - cells: ["Entering a dock platform line", "10 km/h", "Any train"]
        clauses: [SR 4.08/2]
      - cells:
          - "Into a loop after Stop and Examine"
          - "10 km/h"
          - "Over the facing points, after the Loco Pilot has examined the train"
        clauses: [SR 4.29/3(iii)]
  - title: With the engine pushing
    columns: [Case, Highest speed, Condition]
    rows:
      - cells:
          - "Any train pushed outside station limits"
          - "25 km/h"
          - "Under special instructions. Not for an assisting engine in rear, or a leading vehicle with driving
            controls"
        clauses: [GR 4.12]
      - cells: ["Patrol or search-light special", "40 km/h", "With vehicles ahead of the engine"]
        clauses: [GR 4.12]
      - cells: ["Pushing back from the section", "{pushing-kmph} km/h", "The Guard is in the leading vehicle"]
        clauses: [SR 4.12/2(b)]
      - cells:
          - "Pushing back from the section"
          - "{pushing-restricted-kmph} km/h"
          - "The Guard is not in the leading vehicle"
        clauses: [SR 4.12/2(b)]
      - cells: ["Material train pushing back at night", "{pushing-restricted-kmph} km/h", "In an emergency only"]
        clauses: [SR 4.12/2(i)]
      - cells:
          - "Material train pushed, brake van leading"
          - "25 km/h on the straight, 10 km/h over a turnout"
          - "The Guard rides in that van"
        clauses: [SR 4.62/1(l)]
      - cells:
          - "Material train pushed, another vehicle leading"
          - "10 km/h"
          - "The Guard rides in the foremost vehicle that has a brake valve or hand brake"
        clauses: [SR 4.62/1(m)]
    tip: >-
      Ask where the Guard is. The higher speed is for a Guard who rides in front and can see the line.
  - title: Material trains, machines and special vehicles
    columns: [Case, Highest speed, Condition]
    rows:
      - cells:
          - "Material train with its engine leading"
          - "The speed laid down for goods trains"
          - "Between block stations"
        clauses: [SR 4.62/1(k)]
      - cells:
          - "Material train unloading on the move"
          - "10 km/h"
          - "From specially built trucks, on the engineering official's orders"
        clauses: [SR 4.62/1(g)]
      - cells: ["Track machines in convoy", "40 km/h", "Three machines at most"]
        clauses: [SR 4.65/1(ix)]
      - cells:
          - "Track machine over points and crossings"
          - "15 km/h"
          - "Elsewhere, as the Commissioner of Railway Safety has approved"
        clauses: [SR 4.65/10]
      - cells: ["Passenger train with four-wheelers attached", "75 km/h", "Local restrictions still apply"]
        clauses: [SR 4.23/4(f)]
      - cells: ["Travelling crane", "40 km/h", "When its jib points towards the engine"]
        clauses: [SR 4.27/2(2)]
      - cells: ["Unbalanced dead engine going to the shops", "15 km/h", "Hauled by a light engine"]
        clauses: [SR 4.23/6(iv)]
      - cells:
          - "Hot axle found between stations"
          - "As the Loco Pilot judges safe"
          - "To the first station that can detach the vehicle"
        clauses: [SR 4.29/2]
      - cells:
          - "Vehicle rerailed between stations"
          - "Slow, with no figure"
          - "To the next station, if the Loco Pilot thinks it safe"
        clauses: [GR 4.29(1)]
