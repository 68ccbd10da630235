// Importing this file makes the library's messages name flags instead of options. The threads that start later follow.
import { spellOptionsAs } from './errors.js';

spellOptionsAs((name, value) => {
  const flag = `--${name.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (value === undefined) return flag;
  return /^[\w./+-]+$/.test(String(value)) ? `${flag} ${value}` : `${flag} '${value}'`;
});
