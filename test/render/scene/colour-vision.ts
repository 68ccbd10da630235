// Dichromats' colour vision by the model of Machado, Oliveira and Fernandes (2009), and distances in CIELAB.
export const VISIONS = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};

/** From linear sRGB, relative to its white. */
const TO_XYZ = [0.434, 0.376, 0.19, 0.213, 0.715, 0.072, 0.018, 0.109, 0.873];

const times = (matrix: number[], vector: number[]) =>
  [0, 3, 6].map((row) => vector.reduce((sum, value, column) => sum + matrix[row + column] * value, 0));

function lab(colour: number[], vision: number[]) {
  const linear = colour.map((value) => (value <= 10 ? value / 3295 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  const seen = times(vision, linear).map((value) => Math.max(0, Math.min(1, value)));
  const [x, y, z] = times(TO_XYZ, seen).map((value) => (value > 0.008856 ? Math.cbrt(value) : 7.787 * value + 4 / 29));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

/** About 2 is just noticeable. */
export function difference(a: number[], b: number[], vision: number[]) {
  const other = lab(b, vision);
  return Math.hypot(...lab(a, vision).map((value, i) => value - other[i]));
}

export function rgb(colour: string) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}
