// Sets the finished wording as a justified A4 PDF: node typst_peer.js WORDING OUT
const fs = require("fs");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

const [wording, out] = process.argv.slice(2);
const inputs = { wording: fs.readFileSync(wording, "utf8") };
const mainFileContent = `
  #set page(paper: "a4", margin: 64pt, numbering: "1")
  #set text(font: "Gentium Plus", size: 10pt)
  #set par(justify: true, hanging-indent: 24pt)
  #for entry in sys.inputs.wording.split("\\n\\n") { par(entry) }
`;
fs.writeFileSync(out, NodeCompiler.create().pdf({ mainFileContent, inputs }));
