# Model-written summaries. They are not the rule book and no railway has approved them.
title: General and Subsidiary Rules, chapter IV (zone not confirmed)
clauses:
  - id: GR 4.19
    title: Equipment of the Guard and Loco Pilot
    summary: >
      The Guard and Loco Pilot each carry rule books, hand signals, detonators, a watch and any spectacles that they
      need. They report anything that is missing.
  - id: GR 4.19(1)
    title: What both must carry
    summary: >
      On duty with a train, each has the rules, or the parts issued to them, and the section's current Working Time
      Table with its correction slips and appendices. Each has a hand signal lamp, which may be a three-colour battery
      lamp, or a torch, or both. Each has a red flag, a green flag and the stock of detonators that special instructions
      lay down. Only the Guard carries a whistle, and only the Guard of a train with passengers a first aid box. The
      Railway Administration may add other articles. A note to the rule adds a watch for each.
  - id: GR 4.19(2)
    title: Missing equipment
    summary: >
      A Guard or Loco Pilot who lacks any of these articles tells their superior, who must supply it.
  - id: GR 4.19(3)
    title: Spectacles
    summary: >
      A Guard or Loco Pilot who must wear spectacles on medical advice carries two pairs on duty with the train.
    facts:
      - {what: Pairs of spectacles, is: "2"}
  - id: SR 4.19/1
    title: The Guard's personal equipment
    summary: >
      Every Guard has a torch that serves as a hand signal lamp, two red flags and one green on sticks, a case of 10
      detonators, a fusee and a whistle. Each also has a red-painted tail lamp, unlit by day and lit in the dark, three
      padlocks (two large, one small), and a chain and lock for the briefcase. The books are an extract of the rules,
      the Working Time Table and appendices, a rough journal and a memo book. The Guard of a train with passengers adds
      the Guard's Certificate Book, a carriage key, the key that resets the alarm chain (ACP), and the complaint and
      suggestion book. A goods Guard adds an air pressure gauge. A vacuum gauge is not personal equipment: the lobby
      lends one to the Guard of a vacuum-braked goods train, and takes it back. The person in charge of the Guards' home
      station checks their equipment once a month.
    facts:
      - {what: Detonators, is: "10"}
      - {what: Flags, is: "2 red, 1 green"}
      - {what: Fusees, is: "1"}
      - {what: Padlocks, is: "2 large, 1 small"}
      - {what: Equipment checked, is: "Once a month"}
  - id: SR 4.19/2
    title: Brake van equipment and the first aid box
    summary: >
      The Guard of a passenger train checks the equipment of its brake van. The Station Master supplies the stretcher
      and the first aid box.
  - id: SR 4.19/2(a)
    title: What a passenger brake van carries
    summary: >
      The Guard sees that the van has its two fixed side lamps, and two wooden wedges and two working fire extinguishers
      from the Junior Engineer (Carriage and Wagon). It has one portable field telephone for electrified sections and
      one for others, with instructions, from the Junior Engineer (Telecom). It has one set of emergency lighting from
      the Junior Engineer (Electrical, General). The Station Master or Station Superintendent supplies one stretcher and
      one first aid box.
    facts:
      - {what: "Side lamps, wooden wedges and fire extinguishers", is: "2 of each"}
      - {what: Portable field telephones, is: "1 for electrified sections, 1 for others"}
      - {what: "Emergency lighting set, stretcher and first aid box", is: "1 of each"}
  - id: SR 4.19/2(b)
    title: The first aid box
    summary: >
      The Station Master of the originating station supplies the box, which goes in the brake van's cupboard, and makes
      sure that nothing in it is out of date. Supply and refilling follow the Divisional Railway Manager's instructions.
      A Guard who uses it writes in the journal the train number, the date and the kind of injury. The entry gives the
      name, designation and address of both the person treated and the person who gave the aid, and a passenger's ticket
      details. The Guard also fills in the case card in the box.
  - id: SR 4.19/3
    title: The Loco Pilot's equipment
    summary: >
      Besides the articles of GR 4.19, the Loco Pilot of a train or light engine has up-to-date General and Subsidiary
      Rules and Accident Manual, or the parts that apply. The Loco Pilot also has a case of 10 detonators, two hand
      signal lamps with red and green slides, two red flags and one green on sticks, and one fusee. The rest is a memo
      book, the key that resets the alarm chain valve of air-braked coaches, spare head light and cab bulbs, the
      trouble-shooting guide (diesel) or directory (AC), and a portable field telephone. A diesel engine has two fire
      extinguishers, and an AC engine two in each of its two cabs. The engine also has a mobile radio set, four wooden
      wedges, a spare vacuum hose, and a spare feed or brake pipe for air-braked trains. The Loco Pilot checks that the
      necessary tools are aboard. The Loco Foreman or the supervisor in charge of the shed checks each Loco Pilot's
      equipment monthly.
    facts:
      - {what: Detonators, is: "10"}
      - {what: Hand signal lamps, is: "2"}
      - {what: Flags, is: "2 red, 1 green"}
      - {what: Fusees, is: "1"}
      - {what: "Fire extinguishers, diesel engine", is: "2"}
      - {what: "Fire extinguishers, AC engine", is: "2 in each of 2 cabs"}
      - {what: Wooden wedges, is: "4"}
      - {what: Equipment checked, is: "Once a month"}
  - id: GR 4.20
    title: Manning a moving engine
    summary: >
      An engine on a running line needs its full crew and a qualified driver. The rule also covers a Loco Pilot who
      becomes unable to drive.
  - id: GR 4.20(1)
    title: Both crew must be aboard
    summary: >
      An engine may move on a running line only with both its Loco Pilot and its Assistant Loco Pilot aboard, unless
      special instructions say otherwise.
  - id: GR 4.20(2)
    title: Who may drive
    summary: >
      On a running line, only the Loco Pilot or a fully qualified railway servant may drive. GR 4.20(3) makes the one
      exception.
  - id: GR 4.20(3)
    title: Loco Pilot incapacitated
    summary: >
      If the Loco Pilot becomes unable to work while the engine is moving, a qualified Assistant Loco Pilot may drive
      cautiously as far as the next station. One who is not qualified stops the train, and sends word to the nearest
      Station Master to arrange another Loco Pilot. The Guard's help may be taken for this.
  - id: SR 4.20/1
    title: Who may drive a diesel engine
    summary: >
      A diesel Loco Pilot needs a competency certificate from the division's Sr. DME or DME (Divisional Mechanical
      Engineer). After more than six months off diesel work, the first trip is made with a Loco Inspector certified by
      that officer, who renews the certificate after an examination. A trainee whom that officer has specially
      authorised may drive under a certified Inspector or regular Loco Pilot, who watches all the time, ready to take
      control. Inside the shed, the Assistant Mechanical Engineer gives the authority to drive. If the Loco Pilot is
      incapacitated on the move, an Assistant who has passed the Loco Pilot's promotion course at the zonal training
      centre may go on cautiously to the next station. Any other Assistant stops, and asks the nearest Station Master to
      arrange a Loco Pilot.
    facts:
      - {what: Time off diesel work that calls for an Inspector and examination, is: "More than 6 months"}
  - id: GR 4.21
    title: Driving an electric train
    summary: >
      The Loco Pilot belongs in the leading cab. If its controls fail, the train is driven from another cab, while
      someone responsible stays in front.
  - id: GR 4.21(1)
    title: The Loco Pilot stays in the leading cab
    summary: >
      The Loco Pilot of an electric train is in the leading cab whenever it moves or stands on a running line, except
      where the rules say otherwise.
  - id: GR 4.21(2)(a)
    title: Leading cab of a multiple unit fails
    summary: >
      A single or multiple unit is then driven cautiously from the nearest cab that works. The Guard rides in the
      leading cab, passes signals to the Loco Pilot, sounds the horn as needed and brakes in an emergency. The Guard is
      answerable for stopping correctly at signals, stations and obstructions.
  - id: GR 4.21(2)(b)
    title: Leading cab of an electric engine fails
    summary: >
      The Assistant Loco Pilot, if qualified to drive, does so from the rear cab. The Loco Pilot stays in the leading
      cab, and is answerable for the train's correct working.
  - id: SR 4.21/1
    title: Speed when driving from another cab
    summary: >
      When an engine's leading cab is unusable, the Loco Pilot follows the special instructions of the Sr. Divisional or
      Divisional Electrical Engineer (Rolling Stock). The Assistant is sent to drive from the rear cab, the two work by
      exchanging signals, and the Loco Pilot stays responsible. The limit is 40 km/h. At the first chance the Loco Pilot
      asks the Traction Loco Controller for a relief engine. When an EMU's Motorman must drive from another cab, for any
      reason, the Guard goes to the leading cab. The Guard sounds the horn, works the air brake by the Loco Pilot's
      valve or the Guard's emergency handle, and stops the train at the next station. The Motorman brakes too, in an
      emergency or if it may overrun. The limit for the EMU is 15 km/h.
    facts:
      - {what: Electric engine driven from the rear cab, is: "40 km/h"}
      - {what: EMU driven from another cab, is: "15 km/h"}
  - id: SR 4.21/2
    title: Who may drive electric stock
    summary: >
      Only Loco Pilots and Assistants certified for electric stock may drive it on running lines. They admit to the cab
      only people whom the rules authorise, or who have a signed permit from the Divisional Electrical Engineer (Rolling
      Stock). Nobody without a Loco Pilot's competency certificate may handle the apparatus. After six months without
      driving electric stock, a Loco Pilot needs a refresher course, a new examination and an endorsed certificate
      before driving again. After six months or more away from a section, the Loco Pilot must learn the road and get a
      certificate before being booked there. That Engineer's office keeps the record of certificates. A trainee whom the
      Engineer has specially authorised may drive under a certified Instructor or regular Loco Pilot, who watches all
      the time, ready to take control. Moving stock in the shed or stabling sidings needs a certificate from the
      Assistant Electrical Engineer (Rolling Stock). In an emergency, or if the Loco Pilot is incapacitated on the move,
      a qualified Assistant may go on cautiously to the next station. An unqualified one stops, and asks the nearest
      Station Master to arrange a Loco Pilot.
    facts:
      - {what: Time without driving that calls for a refresher and examination, is: "6 months"}
      - {what: Time off a section that calls for learning the road, is: "6 months or more"}
  - id: GR 4.22
    title: Riding on an engine or in a cab
    summary: >
      Only the engine crew may ride on a steam engine or its tender, or go into the cab of a single or multiple unit or
      of an electric, diesel or petrol engine. Special instructions may admit others. No unauthorised person may work
      any apparatus there.
  - id: SR 4.22/1
    title: Engine passes
    summary: >
      Anyone but the Loco Pilot and Assistant needs an engine pass to ride on an engine. None is needed by Guards and
      shunting staff while shunting, by staff on their way to an accident, or by staff doing their duty in an emergency.
      A Loco Pilot who is learning the road gets a pass, on the prescribed form, through the Foreman. Officers and
      Inspectors may ride if their passes are marked "Available on Engines". No more than three may do so at once,
      except in an emergency or when specially required.
    facts:
      - {what: Officers and Inspectors on the footplate at once, is: "At most 3"}
