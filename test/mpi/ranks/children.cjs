/** Each rank starts processes that use the package too, and prints the sizes of its world and of theirs. */
const { execFileSync, execSync } = require('node:child_process');

const onlyImport = () => execSync(`"${process.execPath}" -e "require('@aocl/scalapack')"; exit $?`);
const sizeInChild = () =>
  Number(execFileSync(process.execPath, ['-p', "String(require('@aocl/scalapack').world().size)"]));

onlyImport();
const ours = require('@aocl/scalapack');
onlyImport();
const before = sizeInChild();
const own = ours.world().size;
onlyImport();
const after = sizeInChild();
ours.zeros([9, 9]);
console.log(JSON.stringify({ own, children: [before, after] }));
