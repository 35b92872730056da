import { css } from "lit";

export const panelStyle = css`
  :host { display: block; background: #16283a; padding: 4px 10px; overflow-x: auto; }
  :host([night]) { background: #070d15; }
  .frame { position: relative; min-width: 1000px; }
  svg { display: block; width: 100%; user-select: none; }
  text { fill: #b4c4d4; font-size: 11px; }
  .small { font-size: 10px; }
  .middle { text-anchor: middle; }
  .end { text-anchor: end; }
  .name { fill: #fff; font-size: 15px; font-weight: 700; }
  .name.narrow { font-size: 12px; }
  .bright { fill: #fff; }
  .bright, .label, .speed { paint-order: stroke; stroke: #14222f; stroke-width: 3px; stroke-linejoin: round; }
  .alarm { fill: #ffa6a0; font-size: 12px; }
  .label { fill: #ffdcae; }
  .remark { fill: #ffa6a0; }
  .speed { fill: #ffd038; font-size: 10px; font-weight: 700; }
  .slope { fill: #5d7085; }
  .precaution { fill: #ffd34d; stroke: #11161c; }
  .slack { fill: #ffd03840; stroke: #ffd038; stroke-dasharray: 3 2; }
  .blocked { fill: #d92c22; stroke: #fff; stroke-width: 1.2; }
  .cross { fill: none; stroke: #fff; stroke-width: 1.7; stroke-linecap: round; }
  .yard { fill: #fff; opacity: 0.035; }
  .yard.own { opacity: 0.07; }
  .platform { fill: #3a5068; }
  .rule { fill: none; stroke: #64798e; }
  .cut { fill: none; stroke: #ff8a80; stroke-width: 1.5; }
  .road { fill: #4d5e70; }
  .river { fill: #3f86c9; opacity: 0.18; }
  .hut { fill: #9db1c5; }
  .barrier { stroke: #ffc933; stroke-width: 3; }
  .tunnel { fill: #33465a; stroke: #5a6f84; }
  .track { stroke: #8fa5ba; stroke-width: 4; stroke-linecap: round; }
  .track.open { stroke: #55697d; }
  .track.unseen { stroke: #34465a; }
  .track.route { stroke: #fff; }
  .track.occupied { stroke: #ff6259; }
  .mast { fill: none; stroke: #c5d2df; stroke-width: 1.5; }
  .head { fill: #05090e; stroke: #6c8095; }
  .lamp { fill: #26323f; }
  .lamp.stop { fill: #ff5a52; }
  .lamp.caution, .lamp.attention { fill: #ffd038; }
  .lamp.proceed { fill: #35dc85; }
  .sign { stroke: #05090e; stroke-width: 1.8; }
  .knob { fill: #16283a; stroke: #e3ecf5; stroke-width: 2; }
  .knob.locked { fill: #e3ecf5; }
  .board { fill: #c5d2df; }
  .band { stroke: #c92f26; stroke-width: 3; }
  .padlock { fill: #ffd038; stroke: #05090e; }
  .shackle { fill: none; stroke: #ffd038; stroke-width: 2.2; }
  .spur { stroke: #8fa5ba; stroke-width: 3; stroke-linecap: round; }
  .spur.shut { stroke: #55697d; }
  .light-engine, .diesel-car { fill: #ff9f40; }
  .vehicle { fill: #e9dc6a; }
  .dead { fill: #4b545e; stroke: #d5dde5; }
  .coach { fill: #5aa9ec; }
  .wagon { fill: #b98f6b; }
  .cab { fill: #14222f; }
  .windows { stroke: #14304a; stroke-width: 3; stroke-dasharray: 3 2; }
  .beam { fill: #fff6c9; opacity: 0.3; }
  .crash { fill: #ffd038; stroke: #ff3b30; stroke-width: 3; stroke-linejoin: round; }
  .fog, .rain { pointer-events: none; }
  .fog { fill: #dbe6f0; opacity: 0.2; }
  .drop { stroke: #9cc7f0; opacity: 0.35; }
  .target { fill: transparent; }
  [role="button"] { cursor: pointer; outline: none; }
  [role="button"]:is(:hover, :focus-visible) .target { stroke: #fff; stroke-width: 1.5; }
  [role="button"]:focus-visible .label { text-decoration: underline; }
  g.lit .target.target { stroke: #ffc400; stroke-width: 4; }
  .menu {
    position: absolute; translate: -50% 0; display: grid; gap: 6px; padding: 8px 10px; white-space: nowrap;
    background: #fff; color: #1b2733; border-radius: 8px; box-shadow: 0 4px 18px #0008; font-size: 13px;
  }
  .menu.above { translate: -50% -100%; }
  .orders { display: flex; gap: 8px; }
  button { flex: 1; font: inherit; font-weight: 700; padding: 6px 12px; border: 0; border-radius: 6px; background: #0b57a4; color: #fff; cursor: pointer; }
  button.lit { outline: 3px solid #ffc400; outline-offset: 1px; }
  @media (prefers-reduced-motion: no-preference) {
    .rain { animation: fall 0.5s linear infinite; }
    g.lit .target { animation: beckon 1.2s ease-in-out infinite; }
  }
  @keyframes fall { to { translate: 0 52px; } }
  @keyframes beckon { 50% { stroke-opacity: 0.45; } }
`;
