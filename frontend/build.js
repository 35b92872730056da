// Bundles the custom elements, and copies the fonts with their licences, into Maven's output folder.
import { cpSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const classes = "../target/classes";
const served = `${classes}/META-INF/resources/ui`;

await build({ entryPoints: ["src/elements.ts"], bundle: true, format: "esm", minify: true, outdir: served });

for (const [family, script] of [
  ["noto-sans", "latin"],
  ["noto-sans-devanagari", "devanagari"],
]) {
  const from = `node_modules/@fontsource/${family}`;
  cpSync(`${from}/LICENSE`, `${served}/fonts/${family}-LICENSE.txt`);
  for (const weight of [400, 700]) {
    cpSync(`${from}/files/${family}-${script}-${weight}-normal.woff2`, `${served}/fonts/${family}-${weight}.woff2`);
  }
}

// The PDFs embed these. A page fetches one only for a name in its script, which the PC may have no font for.
const SCRIPTS = {
  "": "",
  Devanagari: "",
  Bengali: "U+0980-09FF",
  Gurmukhi: "U+0A00-0A7F",
  Gujarati: "U+0A80-0AFF",
  Oriya: "U+0B00-0B7F",
  Tamil: "U+0B80-0BFF",
  Telugu: "U+0C00-0C7F",
  Kannada: "U+0C80-0CFF",
  Malayalam: "U+0D00-0D7F",
  OlChiki: "U+1C50-1C7F",
  MeeteiMayek: "U+ABC0-ABFF",
  Arabic: "U+0600-06FF",
};
let faces = "";
for (const [script, range] of Object.entries(SCRIPTS)) {
  const from = `node_modules/@expo-google-fonts/noto-sans${script.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  cpSync(`${from}/LICENSE_FONT`, `${served}/fonts/NotoSans${script}-LICENSE.txt`);
  for (const weight of ["400Regular", "700Bold"]) {
    const file = `NotoSans${script}_${weight}.ttf`;
    cpSync(`${from}/${weight}/${file}`, `${served}/fonts/${file}`);
    if (range) {
      faces += `@font-face { font-family: "Line Clear Scripts"; font-weight: ${weight.slice(0, 3)}; unicode-range: ${range}; src: url("${file}"); }\n`;
    }
  }
}
writeFileSync(`${served}/fonts/scripts.css`, faces);
