// Usage: node validate.js SHAPES.ttl DATA.ttl...
// Prints one line for each broken rule: the file, the focus node, the path and the constraint.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Parser, Store } from "n3";
import SHACLValidator from "rdf-validate-shacl";

const read = (file) => new Store(new Parser().parse(readFileSync(file, "utf8")));
const [shapes, ...files] = process.argv.slice(2);

for (const file of files) {
  const report = await new SHACLValidator(read(shapes)).validate(read(file));
  for (const { focusNode, path, sourceConstraintComponent } of report.results) {
    const property = path?.termType === "NamedNode" ? path.value : "-";
    console.log(basename(file), focusNode.value, property, sourceConstraintComponent.value);
  }
}
