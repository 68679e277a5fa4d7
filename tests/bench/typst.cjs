// usage: node typst.cjs CELLS.json OUT.pdf
// Sets the exported cells with Typst, a cycle to a page. Prints the seconds taken, without Node's
// start-up or the loading of the module.
const fs = require("node:fs");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

/** @type {(texts: string[]) => string} */
const cells = (texts) => texts.map((text) => JSON.stringify(text)).join(", ");

const { title, tables } = JSON.parse(fs.readFileSync(process.argv[2], "utf8"));
const { headings, rows, captions } = tables[0];
const pages = captions.map(
  ({ row, text }, index) => `#align(center)[#${JSON.stringify(title)} \\ #${JSON.stringify(text)}]
#table(columns: ${rows[0].length}, stroke: 0.35pt, align: center, table.header(${cells(headings[0])}),
${rows.slice(row, captions[index + 1]?.row).map(cells).join(",\n")})`,
);
const source = `#set page(paper: "a4", margin: 18mm)\n#set text(font: "Cardo", size: 10pt)\n${pages.join("\n#pagebreak()\n")}`;

const start = process.hrtime.bigint();
fs.writeFileSync(process.argv[3], NodeCompiler.create().pdf({ mainFileContent: source }));
console.log(Number(process.hrtime.bigint() - start) / 1e9);
