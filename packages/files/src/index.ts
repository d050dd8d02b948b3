export { failIfOutputIsLost } from './output';
export { decodeText } from './text';
export { checkWritable, hasContents, realPath, reasonOf, writeWhole } from './writing';
