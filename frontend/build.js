// Bundles the custom elements, and copies the fonts with their licences, into Maven's output folder.
import { cpSync } from "node:fs";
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

const INDIAN =
  "Devanagari Bengali Gujarati Gurmukhi Kannada Malayalam Oriya Tamil Telugu OlChiki MeeteiMayek Arabic".split(" ");

for (const script of ["", ...INDIAN]) {
  const from = `node_modules/@expo-google-fonts/noto-sans${script.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  cpSync(`${from}/LICENSE_FONT`, `${classes}/fonts/NotoSans${script}-LICENSE.txt`);
  for (const weight of ["400Regular", "700Bold"]) {
    cpSync(`${from}/${weight}/NotoSans${script}_${weight}.ttf`, `${classes}/fonts/NotoSans${script}_${weight}.ttf`);
  }
}
