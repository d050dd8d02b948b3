/** Numbers as a reader wants them, and text made safe to show. */

const significant = (value: number): string => String(Number(value.toPrecision(3)));

export function timeText(seconds: number): string {
  const units = [
    [1, 's'],
    [1e-3, 'ms'],
    [1e-6, 'µs'],
  ] as const;
  const [scale, unit] = units.find(([size]) => seconds >= size) ?? [1e-9, 'ns'];
  return `${significant(seconds / scale)} ${unit}`;
}

export const rateText = (gflops: number): string => `${significant(gflops)} GFLOPS`;

export const ratioText = (ratio: number): string => ratio.toFixed(ratio < 100 ? 2 : 0);

export const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** 1.08 is +8%. */
export function changeText(factor: number): string {
  const points = Math.round(100 * (factor - 1));
  return `${points > 0 ? '+' : ''}${points}%`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const threadsText = (threads: number): string => counted(threads, 'thread');

/** Without the characters that a terminal would obey, that reorder a line, or that XML forbids. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Noncharacter_Code_Point}]/gu, ' ');
}
