// The parser alone spares the package's tables of all properties. Its types describe only the whole.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}
