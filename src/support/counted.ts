/** A number with its noun, such as `1,024 vertices`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** A whole number such as `1,024`. The first call of `toLocaleString` would take as long as a small command's work. */
export function grouped(count: number): string {
  return Number.isSafeInteger(count) ? `${count}`.replace(/\B(?=(\d{3})+$)/g, ',') : count.toLocaleString('en');
}
